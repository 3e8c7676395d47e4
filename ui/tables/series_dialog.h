#pragma once

#include "ui/document/document.h"
#include "ui/widgets/cell_grid.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QListWidget>

namespace gradeline {

/// Enters, imports and removes the user's own pipe series. They are kept for all projects, and in each that uses them.
class SeriesDialog : public QDialog {
    Q_OBJECT

public:
    SeriesDialog(Document& document, QWidget* parent);

    void importCsv(const QString& path);
    void accept() override;

private:
    /// A series as typed.
    struct Typed {
        QString name;
        std::array<std::string, 3> choices{}; ///< The ids of the shape, the material and what the size counts
        QList<QStringList> rows{};
        SeriesPointer unchanged{}; ///< Keeps its full precision until it is edited
        std::string formerName{};  ///< By which the calculations know it
    };

    QLayout* listPart();
    QWidget* editorPart();
    void add(Typed typed);
    [[nodiscard]] Typed typedOf(const SeriesPointer& series) const;
    [[nodiscard]] SeriesPointer seriesOfTyped(const Typed& typed) const;
    void showCurrent();
    void showSizes();
    void editSizes(const QList<CellEdit>& edits);
    void storeCurrent();
    void apply(const std::vector<SeriesPointer>& series);

    Document& m_document;
    QList<Typed> m_typed;
    QListWidget* m_list;
    QWidget* m_editor = nullptr;
    QLineEdit* m_name;
    std::array<ChoiceBox*, 3> m_choices{};
    CellGrid* m_sizes;
    ChoiceBox* m_encoding;
    bool m_showing = false;
};

} // namespace gradeline
