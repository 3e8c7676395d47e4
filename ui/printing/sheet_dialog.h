#pragma once

#include "ui/document/document.h"
#include "ui/printing/printing.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTimer>

namespace gradeline {

/// Edits the title block, language and paper of the project's sheets, and the name, notes and charts of the
/// calculation in view.
class SheetDialog : public QDialog {
    Q_OBJECT

public:
    SheetDialog(Document& document, QWidget* parent);

    /// Shows an error if the file is not a picture.
    void loadLogo(const QString& path);
    void accept() override;
    /// Returns where the user wants the sheet to go now, if anywhere.
    [[nodiscard]] std::optional<Destination> destination() const { return m_destination; }

private:
    QWidget* projectPart();
    QWidget* calculationPart();
    void showLogo();
    QLayout* buttonRow();
    [[nodiscard]] Project edited() const;
    void connectPreview();
    void showPreview();

    Document& m_document;
    QByteArray m_logo;
    QList<QLineEdit*> m_titleEdits;
    QLabel* m_logoView;
    ChoiceBox* m_language;
    ChoiceBox* m_paper;
    QLineEdit* m_name;
    QPlainTextEdit* m_notes;
    QList<QCheckBox*> m_views;
    QCheckBox* m_working;
    QLabel* m_preview;
    QLabel* m_pages;
    QTimer m_previewTimer;
    std::optional<Destination> m_destination;
};

} // namespace gradeline
