#pragma once

#include "ui/document/document.h"
#include "ui/lists/preview_table.h"

#include <QDialog>
#include <QFormLayout>
#include <QPushButton>

namespace gradeline {

/// Shows how a list is read, and lets the user say what its columns are. A subclass reads one kind of list.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Reads the list with the present choices, and shows the outcome. It has to be called once before exec().
    void refresh();
    /// Returns whether the list can be imported as it is, with nothing to tell the user.
    [[nodiscard]] bool canImportWithoutReview() const { return m_beyondDoubt; }
    void accept() override;

protected:
    /// Holds what a subclass has found in the list, beside what its tables show.
    struct Findings {
        int rows = 0;           ///< This many rows would be imported.
        QStringList problems{}; ///< They keep the whole list from being imported.
        QStringList notes{};
        bool leavesFaultyRowsOut = true; ///< Otherwise one faulty row keeps the whole list out.
    };

    ImportDialog(Document& document, QByteArray list, QWidget* parent);

    /// Fills the tables. Throws an Error if the list cannot be read at all.
    virtual Findings read(QIODevice& list, ListOptions options) = 0;
    /// Puts what was read into the project. Throws an Error if it does not fit.
    virtual void importRows() = 0;

    /// Adds a box above the tables. The list is read again whenever its choice changes.
    void addChoiceBox(ChoiceBox* box);
    void showChoiceBox(ChoiceBox* box, bool shown) { m_choiceBoxes->setRowVisible(box, shown); }
    /// `holder` is the widget that shows the tables, and may be the only table itself.
    void setTables(QWidget* holder, const QList<PreviewTable*>& tables);
    void showWorksheets(const ListTable& table);

    [[nodiscard]] Document& document() const { return m_document; }
    /// Returns the widget over which a long calculation shows its progress.
    [[nodiscard]] QWidget* progressParent() { return isVisible() ? this : parentWidget(); }

private:
    [[nodiscard]] Findings readOrExplain();
    /// Shows the findings, and returns whether the list can be imported.
    bool report(const Findings& findings);
    void offerUnits();

    Document& m_document;
    QByteArray m_list;
    QFormLayout* m_choiceBoxes;
    ChoiceBox* m_encoding;
    ChoiceBox* m_sheet;
    QList<PreviewTable*> m_tables;
    QLabel* m_notes;
    QLabel* m_report;
    QPushButton* m_useUnits;
    QPushButton* m_import = nullptr;
    bool m_beyondDoubt = false;
};

} // namespace gradeline
