#include "engine/jobs/line/line_examples.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/lines/line_description.h"
#include "engine/tables/table_spec.h"
#include "engine/views/variation.h"
#include "tests/support/lists.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gradeline::test {

/// Scripts rely on the ids in tests/data/published-ids.txt. The list only ever grows.
class PublishedTest : public QObject {
    Q_OBJECT

    static QSet<QString> idsOfTheMethods() {
        QSet<QString> ids;
        for (const QByteArray& line : gradeline({"methods", "--json"}).out.trimmed().split('\n')) {
            const QJsonValue method = QJsonDocument::fromJson(line).object();
            for (const char* list : {"fields", "solve", "results", "views"}) {
                for (const auto& entry : method[list].toArray())
                    ids += method["id"].toString() + ' ' + list + ' ' +
                           (entry.isObject() ? entry.toObject()["id"].toString() : entry.toString());
            }
        }

        const Standard& sewer = standardNamed("a110");
        for (const Field* field : lineDescription(sewer).fields()) {
            if (!sewer.findField(*field->term))
                ids += "line fields " + toQt(field->term->id);
        }

        for (const Term* term : reachResults)
            ids += "line results " + toQt(term->id);

        for (const TablePreset& preset : tablePresets())
            ids += "any presets " + toQt(preset.id);

        return ids;
    }

    /// Returns the ids that calculations really give, so that an id does not live on as a mere name.
    static QSet<QString> idsOfResults() {
        QSet<QString> ids;
        const auto gather = [&](const FindingsView& result) {
            for (const Check& check : result.checks)
                ids += "any checks " + toQt(check.id);

            for (const Warning& warning : result.warnings)
                ids += "any warnings " + toQt(warning.id);

            for (const OpenItem& item : result.openItems)
                ids += "any not_checked " + toQt(item.id);

            for (const Note& note : result.notes)
                ids += "any notes " + toQt(note.id);
        };

        Random random(12);
        for (int round = 0; round < 8000; ++round) {
            const Standard& standard = *random.oneOf(allStandards());
            if (const auto result = briefly(standard, randomJob(standard, random)))
                gather(*result);
        }

        for (const char* rare :
             {"colebrook --size 200 --flow 20l/s --length 1km --static-head -50m",
              "manning --size 300 --slope 5‰ --flow 1l/s --rules tractive", "colebrook --size 200 --flow 30l/s",
              "colebrook --flow 50l/s --length 1km --pump 50l/s:30m",
              "shevelev --series plastic --size 50 --flow 1l/s --economic-factor 1"})
            gather(calc(rare));

        gather(firstResult("size,slope [‰],flow [l/s],velocity [m/s],W\n500,4,100,9,1", "a110"));
        gather(designedList("from,to\nA,B\n", "a110").verdict.all);
        const DesignedLine line =
            designedList("from,to,flow [l/s],size,upstream_invert [m],downstream_invert [m],upstream_ground "
                         "[m],downstream_ground [m]\n"
                         "A,B,50,400,10,9.5,13,13\nB,C,20,400,9.5,9,13.5,\nC,D,,400,9,8.5,,\nX,Y,9,400,9,8,13,13\n",
                         "a110 --length 50m --max-depth 5m");

        for (const DesignedLine& any :
             {line, *designedLineOf(evaluate(streetExample(), builtInCatalogue())),
              designedList("from,to,inflow [l/s]\nA,B,50\nTotal,,50\n",
                           "a110 --length 50m --upstream-ground 9m --downstream-ground 9m --peak-factor 3"),
              designedList("from,to,catchment [ha]\nA,B,1\nB,C,\n",
                           "a110 --length 50m --upstream-ground 9m --downstream-ground 9m --runoff-coefficient 1 "
                           "--inlet-time 5min --rain 5min:90mm/h;1h:20mm/h")}) {
            for (const DesignedReach& reach : any.reaches)
                gather(reach.result.value());
        }

        return ids;
    }

private Q_SLOTS:
    void everyPublishedIdIsStillThere() {
        const QSet<QString> present = idsOfTheMethods() + idsOfResults();
        QSet<QString> published;
        for (const QString& line : QString::fromUtf8(contentsOf(dataPath("published-ids.txt"))).trimmed().split('\n')) {
            for (const QString& id : line.section(' ', 2).split(' '))
                published += line.section(' ', 0, 1) + ' ' + id;
        }

        QCOMPARE((published - present).values().join(", "), "");
        // A new id has to be added to the list.
        QCOMPARE((present - published).values().join(", "), "");
    }
};

GRADELINE_SUBJECT(published, PublishedTest)

} // namespace gradeline::test

#include "published_test.moc"
