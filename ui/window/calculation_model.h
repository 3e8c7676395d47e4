#pragma once

#include "ui/document/document.h"

#include <QAbstractListModel>
#include <QStyledItemDelegate>

namespace gradeline {

/// Lists the calculations of a project by name, each with its pipe and its verdict. Only visible rows are calculated.
class CalculationModel : public QAbstractListModel {
public:
    static constexpr int pipeRole = Qt::UserRole;
    static constexpr int verdictRole = Qt::UserRole + 1; ///< Its value is invalid if there is no result.

    CalculationModel(Document& document, QObject* parent);

    void update();
    /// Updates only the row of the calculation that is shown.
    void updateShown();
    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return m_count; }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    struct Summary {
        QString pipe;
        QVariant verdict{};

        bool operator==(const Summary&) const = default;
    };

    struct CacheEntry {
        Summary summary;
        Worker worker;
    };

    [[nodiscard]] Summary summarize(const Calculation& calculation, const Outcome& outcome) const;
    [[nodiscard]] Summary summarize(std::size_t row) const;

    Document& m_document;
    int m_count = 0;
    Summary m_shownSummary;
    /// A line or a surge takes too long to calculate at every painting. The cache is valid for m_cachedSeries.
    mutable std::map<CalculationPointer, CacheEntry> m_cache;
    mutable std::vector<SeriesPointer> m_cachedSeries;
};

/// Paints a calculation in two lines.
class CalculationDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace gradeline
