#include "tests/support/support.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace gradeline::test {

/// Checks the order of the folders in docs/architecture.md. The linker can enforce it only between libraries.
class LayersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFolderIncludesOnlyThoseBeforeIt() {
        const QStringList order{"engine/units",
                                "engine/text",
                                "engine/sections",
                                "engine/friction",
                                "engine/flow",
                                "engine/model",
                                "engine/surge",
                                "engine/shared",
                                "engine/sewers",
                                "engine/mains",
                                "engine/lines",
                                "engine/standards",
                                "engine/views",
                                "engine/wording",
                                "engine/files",
                                "engine/headings",
                                "engine/lists",
                                "engine/tables",
                                "engine/calculations",
                                "engine/jobs",
                                "engine/project",
                                "ui/look",
                                "ui/widgets",
                                "ui/document",
                                "ui/charts",
                                "ui/forms",
                                "ui/lists",
                                "ui/sheet",
                                "ui/jobs",
                                "ui/printing",
                                "ui/tables",
                                "ui/window",
                                "app"};
        const QRegularExpression included("#include \"((?:engine|ui)/\\w+|app)/");

        // Texts and units may include each other.
        QStringList allowed{"engine/text"};
        int includeCount = 0;
        for (const QString& folder : order) {
            allowed += folder;
            QDirIterator files(GRADELINE_SOURCE "/" + folder, {"*.h", "*.cpp"}, QDir::Files,
                               QDirIterator::Subdirectories);
            QVERIFY2(files.hasNext(), qPrintable(folder));

            while (files.hasNext()) {
                const QString source = QString::fromUtf8(contentsOf(files.next()));
                for (const auto& match : included.globalMatch(source)) {
                    QVERIFY2(allowed.contains(match.captured(1)),
                             qPrintable(files.filePath() + ": " + match.captured()));
                    ++includeCount;
                }
            }
        }

        QVERIFY(includeCount > 0);
    }
};

GRADELINE_SUBJECT(layers, LayersTest)

} // namespace gradeline::test

#include "layers_test.moc"
