#include "engine/calculations/edits.h"
#include "engine/jobs/sewer/sewer_kind.h"
#include "engine/wording/formatter.h"
#include "engine/wording/names.h"
#include "engine/wording/wording.h"
#include "tests/support/support.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace gradeline::test {

class TranslationsTest : public QObject {
    Q_OBJECT

    struct Entry {
        QString source;
        QStringList forms;
        bool finished = true;
    };

    /// Returns the entries of a catalogue by their context, source and comment.
    static QMap<QString, Entry> entriesOf(const QString& path) {
        QMap<QString, Entry> entries;
        QXmlStreamReader xml(contentsOf(path));
        QString context;
        QString comment;
        Entry entry;
        bool plural = false;

        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::EndElement && xml.name() == u"message") {
                entries.insert(context + '|' + entry.source + '|' + comment, entry);
                comment.clear();
                entry = {};
            }

            if (!xml.isStartElement())
                continue;

            const QString tag = xml.name().toString();
            if (tag == "message")
                plural = xml.attributes().hasAttribute("numerus");
            if (tag == "translation" && xml.attributes().hasAttribute("type"))
                entry.finished = false;

            if (tag == "name")
                context = xml.readElementText();
            else if (tag == "comment")
                comment = xml.readElementText();
            else if (tag == "source")
                entry.source = xml.readElementText();
            else if (tag == "numerusform" || (tag == "translation" && !plural))
                entry.forms += xml.readElementText();
        }

        return entries;
    }

    static qsizetype pluralFormCount(const QString& languageCode) {
        if (languageCode == "ru")
            return 3;
        if (languageCode == "vi")
            return 1;
        return 2;
    }

    static QStringList placeholdersIn(const QString& text) {
        QStringList places;
        for (const auto& match : QRegularExpression("%[1-9n]").globalMatch(text))
            places += match.captured();

        places.sort();
        return places;
    }

private Q_SLOTS:
    void everyTextOfTheSourcesIsInEveryCatalogue() {
        const QString fresh = scratchPath("fresh.ts");
        const QString source = GRADELINE_SOURCE;
        QCOMPARE(
            runProgram(GRADELINE_LUPDATE, {source + "/app", source + "/engine", source + "/ui", "-ts", fresh}).status,
            0);

        const QStringList wanted = entriesOf(fresh).keys();
        QVERIFY(wanted.size() > 800);
        QVERIFY(wanted.filter(QRegularExpression("^(?!Text\\||Ui\\|)")).isEmpty());

        for (const Language& language : allLanguages()) {
            const QStringList present =
                entriesOf(GRADELINE_SOURCE "/translations/gradeline_" + toQt(language.code) + ".ts").keys();
            QCOMPARE(present, language.code == "en" ? wanted.filter("%n") : wanted);
        }
    }

    void everyTextIsFinishedWithItsPlaces() {
        const auto files = QDir(GRADELINE_SOURCE "/translations").entryInfoList({"*.ts"});
        QCOMPARE(files.size(), 7);

        for (const QFileInfo& file : files) {
            const QString code = file.baseName().right(2);
            const QMap<QString, Entry> entries = entriesOf(file.filePath());
            QVERIFY2(!entries.isEmpty(), qPrintable(file.fileName()));

            for (const Entry& entry : entries) {
                const QByteArray where = (file.fileName() + ": " + entry.source).toUtf8();
                const qsizetype plurals = pluralFormCount(code);
                QVERIFY2(entry.finished, where);
                QVERIFY2(entry.forms.size() == (entry.source.contains("%n") ? plurals : 1), where);

                for (const QString& form : entry.forms) {
                    QVERIFY2(!form.isEmpty(), where);
                    QVERIFY2(placeholdersIn(form) == placeholdersIn(entry.source), where);

                    if (code != "en" && form == entry.source) {
                        const QRegularExpression twoWords("[a-z]{3,} [a-z]{2,}");
                        QVERIFY2(!form.contains(twoWords), where + " is still English");
                    }
                }
            }
        }
    }

    void aChangedSourceLeavesItsTranslationUnfinished() {
        const QString catalogue =
            writeScratch("changed.ts", contentsOf(GRADELINE_SOURCE "/translations/gradeline_de.ts"));
        const QString source =
            writeScratch("changed.cpp", R"(auto text = Text::tr("Twice the central angle, in radians");)");
        QCOMPARE(runProgram(GRADELINE_LUPDATE, {source, "-no-obsolete", "-ts", catalogue}).status, 0);

        const auto entries = entriesOf(catalogue);
        QCOMPARE(entries.size(), 1);
        QVERIFY(!entries.first().finished);
    }

    void wordsAndSymbolsFollowTheMethod() {
        const auto spoken = [](const char* code, const char* line) {
            return calculationOf(calc(line)).ownFormatter(Formatter::of(*findLanguage(code)));
        };

        const char* sewer = "a110 --size 500 --slope 4‰ --flow 118l/s";
        const char* main = "shevelev --size 400 --flow 179l/s";
        QCOMPARE(spoken("de", sewer)(key::roughness.label), "Betriebliche Rauheit");
        QCOMPARE(spoken("de", "a110 --size 500 --slope 4‰ --minor-loss 1 --length 50m")(key::roughness.symbol), "k");
        QCOMPARE(spoken("ru", sewer).symbol(key::gradient) + spoken("ru", main).symbol(key::gradient), "Ii");
        QCOMPARE(spoken("fr", main)(key::gradient.label), "Perte de charge unitaire");
        QVERIFY(sewerKind().summaryText(calc(sewer), spoken("ru", sewer)).contains("h/d\u00A0=\u00A00,50"));
    }

    void pluralsFollowTheLanguage() {
        const auto failed = [](const char* code, int count) {
            return Formatter::of(*findLanguage(code))(Message(Text::tr("%n check(s) failed"), {key::number(count)}))
                .remove(QString::number(count));
        };

        QCOMPARE(failed("en", 1), " check failed");
        QCOMPARE(failed("en", 2), " checks failed");
        QVERIFY(failed("ru", 1) != failed("ru", 2));
        QVERIFY(failed("ru", 2) != failed("ru", 5));
        QCOMPARE(failed("ru", 21), failed("ru", 1));
    }

    /// A list's header is read in all languages at once, so one name must not stand for two fields.
    void noNameStandsForTwoFields() {
        QHash<QString, std::string_view> meanings;
        for (const Standard* standard : allStandards()) {
            for (const Field* field : standard->description().fields()) {
                for (const QString& name : inAllLanguages(field->term->label) + QStringList{toQt(field->term->id)}) {
                    QVERIFY2(meanings.value(foldedName(name), field->term->id) == field->term->id, qPrintable(name));
                    meanings.insert(foldedName(name), field->term->id);
                }
            }
        }
    }

    void noSymbolStandsForTwoValuesOfOneWorking() {
        Random random(11);
        int results = 0;
        for (int round = 0; round < 600; ++round) {
            const Standard& standard = *random.oneOf(allStandards());
            const auto result = briefly(standard, randomInputs(standard, random, true));
            if (!result)
                continue;

            ++results;
            const Working working = standard.explain(*result);
            for (const Language& language : allLanguages()) {
                Formatter formatter = Formatter::of(language);
                formatter.rewordings = standard.description().rewordings;
                QHash<QString, const Term*> meanings;

                for (const Measure& known : working.known().all()) {
                    const QString symbol = formatter(known.term->symbol);
                    QVERIFY2(symbol.isEmpty() || meanings.value(symbol, known.term) == known.term,
                             qPrintable(toQt(language.code) + ' ' + symbol + ": " + toQt(known.term->id) + ", " +
                                        toQt(meanings.value(symbol, known.term)->id)));
                    meanings.insert(symbol, known.term);
                }
            }
        }

        QVERIFY(results > 200);
    }
};

GRADELINE_SUBJECT(translations, TranslationsTest)

} // namespace gradeline::test

#include "translations_test.moc"
