#include "engine/lists/pipe_list.h"
#include "tests/support/support.h"

#include <QDir>

namespace gradeline::test {

/// Checks a sample of the figures printed in the five books. A figure passes if it is within one unit of its last digit
/// plus the tolerance of its row.
class BooksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void printedFigures_data() {
        QTest::addColumn<QString>("path");

        const auto files = QDir(dataPath("books")).entryInfoList({"*.csv"});
        QCOMPARE(files.size(), 10);

        for (const QFileInfo& file : files)
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
    }

    void printedFigures() {
        QFETCH(QString, path);

        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));

        PipeList list(file, nullptr, builtInCatalogue());
        const auto& columns = list.table().columns();
        const auto tolerance =
            static_cast<std::size_t>(std::ranges::find(columns, "tolerance", &ListColumn::heading) - columns.begin());
        const QHash<QString, double> siPerUnit{{"", 1},    {"l/s", 1e-3}, {"m3/s", 1},   {"cfs", 0.028316846592},
                                               {"m/s", 1}, {"m/m", 1},    {"m/km", 1e-3}};
        int compared = 0;

        for (PipeRow row; list.next(row);) {
            QVERIFY2(row.result, qPrintable(row.error ? english(row.error->message()) : ""));

            for (std::size_t column = tolerance + 1; column < columns.size(); ++column) {
                const QString printed = toQt(row.source.cells[column]);
                const QString heading = toQt(columns[column].heading).remove("expected_").remove(']');
                if (printed.isEmpty())
                    continue;

                const std::string id = heading.section(" [", 0, 0).toStdString();
                const QString unit = heading.section(" [", 1);
                const double value = valueOf(row.result.value(), id) / siPerUnit[unit];

                const double lastDigit = std::pow(10.0, -static_cast<double>(printed.section('.', 1).size()));
                const double allowed = lastDigit + toQt(row.source.cells[tolerance]).toDouble() * printed.toDouble();
                QVERIFY2(std::abs(value - printed.toDouble()) <= allowed,
                         qPrintable(QString("line %1: %2 is %3, printed %4")
                                        .arg(row.source.line)
                                        .arg(heading)
                                        .arg(value)
                                        .arg(printed)));
                ++compared;
            }
        }

        QVERIFY(compared >= 50);
    }
};

GRADELINE_SUBJECT(books, BooksTest)

} // namespace gradeline::test

#include "books_test.moc"
