#include "engine/calculations/edits.h"
#include "engine/lists/series_file.h"
#include "engine/model/keys.h"
#include "engine/project/project_file.h"
#include "engine/standards/registry.h"
#include "engine/wording/utf8.h"
#include "tests/benchmarks/bench.h"
#include "ui/widgets/cell_grid.h"
#include "ui/window/main_window.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QThreadPool>

#include <qcustomplot.h>

namespace gradeline::bench {
namespace {

void paintEverything() {
    QApplication::processEvents(); // This lays the widgets out.
    QApplication::processEvents(); // This paints them, and hands the picture to the display server.
}

/// Returns the 95th percentile of the time for an action and all the painting that it causes.
double percentile95Seconds(const std::function<void(int)>& act) {
    constexpr int rounds = 200;
    std::vector<double> times;
    times.reserve(rounds);

    for (int round = 0; round < rounds; ++round) {
        times.push_back(secondsOf([&] {
            act(round);
            paintEverything();
        }));

        // Background work finishes, as it does between the keys of someone who types.
        QThreadPool::globalInstance()->waitForDone();
        QTest::qWait(2);
    }

    std::ranges::sort(times);
    return times[rounds * 95 / 100];
}

/// Types digits over the last one of a field.
double typingSeconds(MainWindow& window, const char* field) {
    auto* edit = window.findChild<QLineEdit*>(field);
    edit->setFocus();
    return percentile95Seconds([edit](int round) {
        edit->setSelection(static_cast<int>(edit->text().size()) - 1, 1);
        QTest::keyClick(edit, static_cast<char>('1' + round % 9));
    });
}

double draggingSeconds(ChartView& chart) {
    const auto send = [&](QEvent::Type type, QPoint place) {
        const Qt::MouseButton button = type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton;
        QMouseEvent event(type, place, place, button, Qt::LeftButton, {});
        QApplication::sendEvent(chart.surface(), &event);
    };

    send(QEvent::MouseButtonPress, chart.placeOf(chart.chart().markers.back().at));
    const double seconds = percentile95Seconds([&](int round) {
        send(QEvent::MouseMove, chart.placeOf({0.5, 0.2 + 0.01 * (round % 50)}));
    });
    send(QEvent::MouseButtonRelease, {});

    return seconds;
}

Project projectOf(std::string_view method, std::string_view options, int count) {
    const Standard& standard = standardNamed(method);
    Calculation calculation = calculationOf(
        standard.calculate(readOptions(standard.description(), optionsIn(options)).inputs, builtInCatalogue()));
    Project project;

    for (int index = 0; index < count; ++index) {
        calculation.name = "Reach " + QString::number(index);
        project.add(calculation);
    }

    return project;
}

} // namespace

QJsonObject measureWindow() {
    constexpr std::string_view sewer =
        "--size 500 --slope 4.1‰ --flow 118l/s --roughness 0.25mm --length 100m --control-depth 400mm";
    MainWindow window;
    window.resize(1366, 740);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window))
        return {};

    auto& chart = *window.findChild<ChartView*>("chart");
    QJsonObject views;
    for (const auto& [method, options] : {std::pair<std::string_view, std::string_view>("a110", sewer),
                                          {"shevelev", "--size 400 --flow 179l/s --length 5km --static-head 40m"}}) {
        window.document().reset(projectOf(method, options, 1));
        for (const View* view : viewsOf(standardNamed(method).description().family)) {
            window.workspace().views().showView(view->id);
            QTest::qWait(20);
            views.insert(toQt(method) + ' ' + toQt(view->id), typingSeconds(window, "flow"));
        }
    }

    window.document().reset(projectOf("a110", sewer, 1));
    window.workspace().views().showView(ViewTabs::workingId);
    QJsonObject figures{{"views", views}, {"working", typingSeconds(window, "flow")}};
    window.workspace().views().showView("partial-fill");
    paintEverything();
    figures.insert("drag", draggingSeconds(chart));

    // Only a keystroke whose simulation is there when it is painted counts.
    for (const auto& [name, events] :
         {std::pair("surge_passing", " --vessel-air 0.5m3 --closure-time 60s --valve linear-flow"),
          {"surge_failing", " --closure-time 20s"}}) {
        Project main;
        main.add(calculationFrom(std::string(risingMain) + events));
        window.document().reset(main);
        window.workspace().views().showView("water-hammer");
        QTest::qWait(50);
        bool whole = true;
        const auto watch = QObject::connect(&window.document(), &Document::changed, &window, [&] {
            whole = whole && window.findChild<QPushButton*>("play")->isEnabled();
        });
        const double typing = typingSeconds(window, "flow");
        QObject::disconnect(watch);
        figures.insert(name, QJsonObject{{"seconds", typing}, {"whole", whole}});
    }

    Project street;
    street.add(longLine(200));
    window.document().reset(street);
    window.workspace().views().showView("long-section");
    QTest::qWait(50);
    QAbstractItemModel& reaches = *window.findChild<CellGrid*>("reaches")->model();

    // This edits the first ground level, on which the whole line depends.
    figures.insert("edit_line", percentile95Seconds([&](int round) {
                       reaches.setData(reaches.index(0, 3), QString::number(499.0 - 0.1 * (round % 9)));
                   }));

    const QTemporaryDir folder;
    saveProject(projectOf("a110", sewer, 1000), folder.filePath("large.gradeline"));
    window.document().undoStack().setClean();
    figures.insert("open_large", secondsOf([&] {
                       window.files().open(folder.filePath("large.gradeline"));
                       paintEverything();
                   }));
    figures.insert("edit_large", typingSeconds(window, "flow"));
    window.document().undoStack().setClean();
    window.files().close();

    return figures;
}

int startAndQuit(bool empty) {
    std::unique_ptr<QWidget> window;
    if (empty)
        window = std::make_unique<QCustomPlot>();
    else
        window = std::make_unique<MainWindow>();

    window->resize(1366, 740);
    window->show();
    if (auto* main = qobject_cast<MainWindow*>(window.get()))
        main->start();

    while (!window->windowHandle()->isExposed())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);

    paintEverything();
    std::_Exit(0);
}

} // namespace gradeline::bench
