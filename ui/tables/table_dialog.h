#pragma once

#include "ui/forms/form_panel.h"
#include "ui/printing/printing.h"
#include "ui/tables/table_layout_panel.h"
#include "ui/tables/table_model.h"

#include <QDialog>
#include <QTableView>

namespace gradeline {

/// Makes a page of a table book, starting from the calculation in view. A click adds a cell to the project.
class TableDialog : public QDialog {
    Q_OBJECT

public:
    TableDialog(Document& document, QWidget* parent);
    ~TableDialog() override;

    /// Returns null while the inputs give no table.
    [[nodiscard]] const DesignTable* table() const { return m_model->table(); }

private:
    void setUpView();
    QWidget* createButtonRow();
    void refresh();
    void openCell(const QModelIndex& index);
    void print(Destination destination);
    void exportFile();
    [[nodiscard]] Formatter paperFormatter() const;

    Document& m_target;
    Document m_scratch; ///< The form edits this copy, and leaves the project unchanged.
    FormPanel* m_form;
    TableLayoutPanel* m_layoutPanel;
    TableModel* m_model;
    QTableView* m_view;
    QLabel* m_message;
    QList<QWidget*> m_outputButtons;
};

} // namespace gradeline
