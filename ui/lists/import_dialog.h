#pragma once

#include "ui/common/document.h"
#include "ui/lists/column_header.h"
#include "ui/lists/list_preview.h"

#include <QDialog>
#include <QFormLayout>
#include <QPushButton>

namespace gradeline {

/// Shows how a list of pipes is read, lets the user say what its columns are, and adds its rows to the project.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Document& document, QByteArray text, QWidget* parent);

    void accept() override;

private:
    void choose(std::size_t column, const Term* term, const std::string& unit);
    void read();
    /// Throws an Error for a fault of the whole list.
    ListPreview readRows();
    void report(const ListPreview& preview);

    Document& m_document;
    QByteArray m_text;
    ChoiceBox* m_method;
    ChoiceBox* m_encoding;
    ChoiceBox* m_sheet;
    QFormLayout* m_form;
    GridView* m_preview;
    ColumnHeader* m_header;
    QLabel* m_defaults;
    QLabel* m_report;
    QPushButton* m_import = nullptr;
    std::vector<ListColumn> m_columns;
    std::map<std::size_t, ColumnChoice> m_choices; ///< By column
    std::vector<Calculation> m_calculations;
};

} // namespace gradeline
