#pragma once

#include "ui/document/document.h"
#include "ui/widgets/cell_grid.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QListWidget>

namespace gradeline {

/// Lets the user enter, import and remove pipe series. They are kept for all projects, and in each that uses them.
class SeriesDialog : public QDialog {
    Q_OBJECT

public:
    SeriesDialog(Document& document, QWidget* parent);

    void importCsv(const QString& path);
    void accept() override;

private:
    /// Holds a series as the user has typed it.
    struct TypedSeries {
        QString name;
        std::array<std::string, 3> choices{}; ///< These are the ids of the shape, the material and the size basis.
        QList<QStringList> rows{};
        SeriesPointer unchanged{}; ///< The original keeps the full precision until the series is edited.
        std::string formerName{};  ///< The calculations know the series by this name.
    };

    QLayout* createListPart();
    QWidget* createEditor();
    void add(TypedSeries typed);
    [[nodiscard]] TypedSeries toTypedSeries(const SeriesPointer& series) const;
    [[nodiscard]] SeriesPointer parseSeries(const TypedSeries& typed) const;
    void removeCurrent();
    void showCurrent();
    void showSizes();
    void editSizes(const QList<CellEdit>& edits);
    void storeCurrent();
    void requireUsedSeriesKept(const std::vector<SeriesPointer>& series) const;
    [[nodiscard]] std::vector<SeriesPointer> seriesForLibrary(const std::vector<SeriesPointer>& series) const;
    void apply(const std::vector<SeriesPointer>& series);

    Document& m_document;
    QList<TypedSeries> m_typed;
    QListWidget* m_list;
    QWidget* m_editor = nullptr;
    QLineEdit* m_name;
    std::array<ChoiceBox*, 3> m_choices{};
    CellGrid* m_sizes;
    ChoiceBox* m_encoding;
    bool m_showing = false;
};

} // namespace gradeline
