#include "tests/benchmarks/bench.h"

#include <QApplication>
#include <QJsonDocument>

#include <cstdio>

/// Usage: gradeline_bench solvers|lines|surge|window|start|start-empty
int main(int argc, char** argv) {
    using namespace gradeline::bench;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("gradeline");
    QApplication::setApplicationName("gradeline");
    const QString what = QApplication::arguments().value(1);
    if (what.startsWith("start"))
        return startAndQuit(what == "start-empty");

    const QHash<QString, QJsonObject (*)()> measures{
        {"solvers", measureSolvers}, {"lines", measureLines}, {"surge", measureSurge}};
    std::fputs(QJsonDocument(measures.value(what, measureWindow)()).toJson().constData(), stdout);
    return 0;
}
