#include "engine/files/encoding.h"
#include "engine/lines/line_description.h"
#include "engine/model/built_in_series.h"
#include "engine/views/view.h"
#include "tests/support/support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gradeline::test {

/// Scripts that were written for release 1.1 rely on the ids in tests/data/release-1.1-ids.txt. That file is frozen,
/// and later releases may only have more ids. Each of its lines holds the name of a group and its ids, between tabs.
class ReleaseOneOneTest : public QObject {
    Q_OBJECT

    using Groups = QMap<QString, QStringList>;

    Groups m_frozen;
    Groups m_present;

    static Groups frozenGroups() {
        Groups groups;
        for (const QString& line : QString::fromUtf8(contentsOf(dataPath("release-1.1-ids.txt"))).split('\n')) {
            if (!line.isEmpty())
                groups[line.section('\t', 0, 0)] += line.trimmed().split('\t').mid(1);
        }
        return groups;
    }

    void add(const QString& group, const QString& id) {
        if (!m_present[group].contains(id))
            m_present[group] += id;
    }

    void addAll(const QString& group, const QJsonValue& ids) {
        for (const auto& id : ids.toArray())
            add(group, id.toString());
    }

    /// Runs the program. A word that starts with @ names a file in the scratch folder.
    static Finished run(const QString& call) {
        QStringList words = call.split(' ', Qt::SkipEmptyParts);
        for (QString& word : words) {
            if (word.startsWith('@'))
                word = scratchPath(word.mid(1));
        }
        return gradeline(words);
    }

    static QList<QJsonValue> jsonOf(const QString& call) {
        QList<QJsonValue> objects;
        for (const QByteArray& line : run(call + " --json").out.trimmed().split('\n'))
            objects += QJsonDocument::fromJson(line).object();
        return objects;
    }

    /// Returns a call of each command that succeeds as it stands.
    static QMap<QString, QString> sampleCalls() {
        return {{"calc", "calc colebrook --size 200 --flow 30l/s --length 1km --static-head 20m"},
                {"batch", "batch @pipes.csv"},
                {"line", "line @line.csv --method a110"},
                {"sheet", "sheet @project.gradeline"},
                {"table", "table a110 --size 300;400 --slope 4‰;5‰"},
                {"methods", "methods"}};
    }

    /// Returns the option with a value that suits it. The options that are not listed take any text.
    static QString sampleOption(const QString& option) {
        static const QMap<QString, QString> values{{"--json", ""},
                                                   {"--help", ""},
                                                   {"-h", ""},
                                                   {"--version", ""},
                                                   {"--pdf", "@out.pdf"},
                                                   {"--xlsx", "@out.xlsx"},
                                                   {"--save", "@out.gradeline"},
                                                   {"--series-file", "@series.csv"},
                                                   {"--view", "sizes"},
                                                   {"--waive", "surge"},
                                                   {"--column", "remark=name"},
                                                   {"--ignore", "remark"},
                                                   {"--show", "full_flow"},
                                                   {"--per-row", "area"}};
        if (option.contains('='))
            return option.section('=', 0, 0) + ' ' + option.section('=', 1).replace("*", "@out");
        return option + ' ' + values.value(option, "text");
    }

    void gatherMethods() {
        for (const QJsonValue& method : jsonOf("methods")) {
            const QString id = method["id"].toString();
            add("methods", id);
            add("families", id + '=' + method["family"].toString());
            for (const char* list : {"solve", "results", "views"})
                addAll(id + ' ' + list, method[list]);

            for (const QJsonValue field : method["fields"].toArray()) {
                const QString name = field["id"].toString();
                add(id + " fields", name);
                addAll(id + " choices of " + name, field["choices"]);
                addAll("units of " + name, field["units"]);
            }
        }
    }

    /// The test `published` proves that calculations really give what its file lists.
    void gatherPublished() {
        for (const QString& line : QString::fromUtf8(contentsOf(dataPath("published-ids.txt"))).split('\n')) {
            if (!line.startsWith("any ") && !line.startsWith("line "))
                continue;
            for (const QString& id : line.trimmed().split(' ').mid(2))
                add(line.section(' ', 0, 1), id);
        }
    }

    void gatherFromTheLibrary() {
        for (const Field* field : lineDescription(standardNamed("a110")).fields()) {
            for (const Choice& choice : field->choices)
                add("line choices of " + toQt(field->term->id), toQt(choice.id));
        }
        for (const Unit& unit : allUnits()) {
            if (!unit.id.empty())
                add("any units", toQt(unit.id));
        }
        for (const SeriesPointer& series : builtInCatalogue().all()) {
            for (const PipeSize& size : series->sizes)
                add("sizes of " + toQt(series->id), QString::number(size.number));
        }
        for (const Choice& choice : encodingTable().choices())
            add("any encodings", toQt(choice.id));
    }

    /// Nested keys are joined by points, as in checks.id.
    void addKeys(const QString& group, const QJsonValue& value, const QString& prefix = {}) {
        for (const QJsonValue item : value.toArray())
            addKeys(group, item, prefix);
        for (const QString& key : value.toObject().keys()) {
            add(group, prefix + key);
            addKeys(group, value[key], prefix + key + '.');
        }
    }

    void gatherJson(const QString& group, const QString& call) {
        for (const QJsonValue& object : jsonOf(call)) {
            addKeys(group, object);
            if (object["verdict"].isString())
                add("any verdicts", object["verdict"].toString());
        }
    }

    void gatherViews(const QString& job) {
        const Result result = calc(job);
        for (const View* view : viewsOf(result.family())) {
            const QString name = job.section(' ', 0, 0) + " view " + toQt(view->id);
            for (const QJsonValue& object : jsonOf("calc " + job + " --view " + toQt(view->id))) {
                const QJsonValue figure = object["views"][0];
                addKeys(name + " json", figure);
                if (figure["x"].isString())
                    add(name + " axes", figure["x"].toString() + ',' + figure["y"].toString());
            }
            for (const ViewOption& option : view->optionsFor(result)) {
                for (const Choice& choice : option.choices)
                    add(name + " options", toQt(option.id) + '=' + toQt(choice.id));
            }
        }
    }

    void gatherHeadings(const QString& group, const QByteArray& csv) {
        for (const QString& heading : QString::fromUtf8(csv).remove(u'\uFEFF').section('\n', 0, 0).trimmed().split(','))
            add(group, heading);
    }

    void gatherOutputs() {
        const QString sewer = "a110 --size 500 --slope 4‰ --flow 118l/s --length 100m --control-depth 450mm";
        const QString main = "colebrook --series steel-welded --size 200 --length 1km --static-head 20m --pump "
                             "0l/s:40m;30l/s:35m;60l/s:20m --closure-time 10s --pressure-rating 25bar";
        gatherViews(sewer);
        gatherViews(main);

        for (const QString& job :
             {sewer + " --view sizes", main, sewer + " --max-fill 0.1", sewer + " --fill 7",
              QString("colebrook --size 200 --flow 30l/s --length 1km --static-head 20m --waive surge")})
            gatherJson("calc json", "calc " + job);
        gatherJson("batch json", "batch @faulty.csv");
        gatherJson("line json", sampleCalls()["line"]);
        gatherJson("sheet json", sampleCalls()["sheet"]);
        gatherJson("methods json", "methods");

        for (const QString& method : m_present.value("methods"))
            gatherHeadings(method + " batch headings", run("batch @plain.csv --method " + method).out);
        gatherHeadings("a110 batch headings in us units", run("batch @plain.csv --method a110 --units us").out);
        gatherHeadings("table headings", run(sampleCalls()["table"]).out);
        run(sampleCalls()["line"] + " --output @reaches.csv");
        gatherHeadings("line headings", contentsOf(scratchPath("reaches.csv")));
    }

    void gatherExitStatuses() {
        const QMap<QString, QString> calls{{"calculated", sampleCalls()["calc"]},
                                           {"failed_check", sampleCalls()["calc"] + " --max-velocity 0.1m/s"},
                                           {"no_solution", "calc a110 --slope 0.1‰ --flow 1000m3/s"},
                                           {"failed_row", "batch @faulty.csv"},
                                           {"missing_file", "batch @missing.csv"},
                                           {"wrong_input", "calc a110 --size 500 --slope steep"},
                                           {"unknown_option", "methods --no-such-option 1"},
                                           {"unknown_command", "nosuchcommand"}};
        for (const auto& [name, call] : calls.asKeyValueRange())
            add("exit statuses", name + '=' + QString::number(run(call).status));
    }

private Q_SLOTS:
    void initTestCase() {
        m_frozen = frozenGroups();
        QCOMPARE(m_frozen.value("commands").size(), 6);

        const QByteArray pipes = "method,size,slope [‰],flow [l/s],remark\na110,500,4,118,new\n";
        writeScratch("pipes.csv", pipes);
        writeScratch("faulty.csv", pipes + "a110,500,4,much,new\n");
        writeScratch("plain.csv", "diameter [mm],flow [l/s]\n500,118\n");
        writeScratch("series.csv", "size,bore [mm]\n200,190\n");
        writeScratch("line.csv", "from,to,length [m],upstream_ground [m],downstream_ground [m],inflow [l/s],remark\n"
                                 "A,B,50,50,49.8,20,new\nB,C,50,49.8,49.6,90,new\n");
        QCOMPARE(run(sampleCalls()["calc"] + " --save @project.gradeline").status, 0);
    }

    /// An option with a fixed set of values is frozen as --option=value, and * stands for the name of a file.
    void everyCommandStillTakesItsOptions() {
        for (const QString& command : m_frozen.value("commands")) {
            QVERIFY2(m_frozen.contains("options of " + command), qPrintable(command));
            for (const QString& option : m_frozen.value("options of " + command)) {
                const QString call = sampleCalls()[command] + ' ' + sampleOption(option);
                const Finished finished = run(call);
                QVERIFY2(finished.status == 0, qPrintable(call + ": " + finished.errors));
            }
        }
        QCOMPARE(run("help").status, 0);
    }

    void aSheetAndAPresetAreStillChosenByTheirOptions() {
        QCOMPARE(gradeline({"batch", dataPath("libreoffice.xlsx"), "--method", "a110", "--sheet", "Haltungen"}).status,
                 0);
        QVERIFY(run(sampleCalls()["line"] + " --sheet Haltungen").errors.contains("workbook"));
        QCOMPARE(run("table --preset fbs-full").status, 0);
    }

    void everyIdIsStillThere() {
        gatherMethods();
        gatherPublished();
        gatherFromTheLibrary();
        gatherOutputs();
        gatherExitStatuses();

        QStringList missing;
        for (const auto& [group, ids] : m_frozen.asKeyValueRange()) {
            if (group == "commands" || group.startsWith("options of "))
                continue;
            for (const QString& id : ids) {
                if (!m_present.value(group).contains(id))
                    missing += group + ": " + id;
            }
        }
        QCOMPARE(missing.join(", "), "");
    }
};

GRADELINE_SUBJECT(release_1_1, ReleaseOneOneTest)

} // namespace gradeline::test

#include "release_1_1_test.moc"
