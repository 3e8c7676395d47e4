#include "tests/support/driver.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>

namespace gradeline::test {

/// Takes a seeded random walk through the real window. GRADELINE_WALK sets the number of steps of each walk.
class WalkTest : public QObject {
    Q_OBJECT

    template <class Widget>
    static Widget* anyVisible(const Driver& app, Random& random, const QString& pattern) {
        QList<Widget*> widgets = app.window().findChildren<Widget*>(QRegularExpression(pattern));
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        if (widgets.isEmpty())
            return nullptr;
        return random.oneOf(widgets);
    }

    static void edit(const Driver& app, Random& random) {
        auto* field = anyVisible<QLineEdit>(app, random, "^(?!qt_).");
        const QStringList odd{
            "", "0", "-1", "1e9", "1,500", "1.500", "x", "1:250", "5 %", "2 ft", "0l/s:40m;50l/s:35m;100l/s:20m"};
        const double present = field->text().replace(',', '.').toDouble();
        if (random.chance(0.12)) {
            app.type(field->objectName(), random.oneOf(odd));
            return;
        }

        const double number = present > 0 ? present * random.between(0.6, 1.5) : random.logBetween(0.3, 30);
        app.type(field->objectName(), QString::number(number, 'g', 2));
    }

    static void chooseFromAList(const Driver& app, Random& random) {
        auto* box = anyVisible<QComboBox>(app, random, random.chance(0.4) ? "^(method|solve)$" : ".");
        if (box->count() == 0)
            return;

        const std::size_t index = random.below(static_cast<std::size_t>(box->count()));
        const QString id = box->itemData(static_cast<int>(index)).toString();
        if (!id.isEmpty())
            app.choose(box->objectName(), id);
    }

    static void showAnyView(const Driver& app, Random& random) {
        if (random.chance(0.1))
            app.showView("working");
        else
            app.showView(random.oneOf(viewsOf(app.document().calculation().description().family))->id);
    }

    static void changeLanguageOrDecimalMark(const Driver& app, Random& random) {
        if (random.chance(0.7))
            app.trigger("language-" + toQt(random.oneOf(allLanguages()).code));
        else
            app.trigger(random.oneOf(QStringList{"numbers-point", "numbers-comma"}));
    }

    static void step(const Driver& app, Random& random) {
        const QStringList actions{"undo", "undo", "redo", "add",      "duplicate", "delete",
                                  "up",   "down", "next", "previous", "units-us",  "units-metric"};
        const std::size_t kind = random.below(100);
        if (kind < 30) {
            edit(app, random);
        } else if (kind < 52) {
            chooseFromAList(app, random);
        } else if (kind < 70) {
            app.trigger(random.oneOf(actions));
        } else if (kind < 80) {
            showAnyView(app, random);
        } else if (kind < 85) {
            anyVisible<QAbstractButton>(app, random, "^(group-|remedy-|waive-|offer-|play$)")->click();
        } else if (const auto* ways = anyVisible<QToolButton>(app, random, "-ways$"); ways && kind < 90) {
            app.chooseWay(ways->objectName().chopped(5), static_cast<int>(random.below(2)));
        } else if (QWidget* surface = app.chart().surface(); surface->isVisible() && kind < 95) {
            QTest::mouseClick(
                surface, Qt::LeftButton, {},
                {qRound(random.between(1, surface->width())), qRound(random.between(1, surface->height()))});
            if (random.chance(0.6))
                app.document().applyExploration();
        } else if (kind % 2 == 0) {
            changeLanguageOrDecimalMark(app, random);
        } else {
            QVERIFY(app.window().files().saveTo(scratchPath("walk.gradeline")));
            QVERIFY(app.window().files().open(scratchPath("walk.gradeline")));
        }

        // The buttons of the simulations would otherwise appear at no fixed step.
        finishSimulations();
    }

    static void compareWithTheCommandLine(const Driver& app, int& results) {
        QVERIFY(app.window().files().saveTo(scratchPath("walk.gradeline")));

        const auto lines = gradeline({"sheet", scratchPath("walk.gradeline"), "--json"}).out.trimmed().split('\n');
        QCOMPARE(lines.size(), std::ssize(app.document().project().calculations));

        for (qsizetype index = 0; index < lines.size(); ++index) {
            app.document().select(static_cast<std::size_t>(index));
            finishSimulations();
            const QJsonObject line = QJsonDocument::fromJson(lines[index]).object();
            const Result* result = app.document().result();
            if (!result) {
                QCOMPARE(line["error"]["field"].toString(), toQt(app.document().outcome().errors.front().field()));
                continue;
            }

            ++results;
            QCOMPARE(line["values"].toObject().size(), std::ssize(result->values.all()));
            for (const Measure& measure : result->values.all())
                QVERIFY2(line["values"][toQt(measure.term->id)].toDouble() == measure.si, measure.term->id.data());
        }
    }

private Q_SLOTS:
    void endsWithTheResultsOfTheCommandLine_data() {
        QTest::addColumn<unsigned>("seed");
        for (const unsigned seed : {1U, 2U, 3U})
            QTest::addRow("seed %u", seed) << seed;
    }

    void endsWithTheResultsOfTheCommandLine() {
        QFETCH(unsigned, seed);

        const Driver app;
        Random random(seed);

        // One walk starts in a whole main.
        if (seed == 3)
            QVERIFY(app.window().files().open(dataPath("version-2-main.gradeline")));

        int results = 0;
        const int steps = countFromEnvironment("GRADELINE_WALK", 300);
        for (int count = 1; count <= steps && !QTest::currentTestFailed(); ++count) {
            step(app, random);
            if (!app.document().result() && random.chance(0.3))
                app.trigger("undo");
            if (count % std::clamp(steps / 5, 1, 100) == 0 || count == steps)
                compareWithTheCommandLine(app, results);
        }

        QVERIFY(results > 0);
    }
};

GRADELINE_SUBJECT(walk, WalkTest)

} // namespace gradeline::test

#include "walk_test.moc"
