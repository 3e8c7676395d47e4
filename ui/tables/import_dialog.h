#pragma once

#include "ui/common/document.h"
#include "ui/common/grid_view.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QPushButton>

namespace gradeline {

/// Shows how a list of pipes is read, and adds its rows to the project.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Document& document, QByteArray text, QWidget* parent);

    void accept() override;

private:
    void read();
    /// Returns what to say about the list. Throws an Error for a fault of the whole list.
    QString readRows(Grid& grid);

    Document& m_document;
    QByteArray m_text;
    ChoiceBox* m_method;
    ChoiceBox* m_encoding;
    GridView* m_preview;
    QLabel* m_report;
    QPushButton* m_import = nullptr;
    std::vector<Calculation> m_calculations;
};

/// A list of the encodings, whose first entry has the program find it.
ChoiceBox* encodingBox(const Voice& voice);

} // namespace gradeline
