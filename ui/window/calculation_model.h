#pragma once

#include "ui/document/document.h"

#include <QAbstractListModel>
#include <QStyledItemDelegate>

namespace gradeline {

/// The calculations of a project by name, each with its pipe and its verdict. Only those in sight are calculated.
class CalculationModel : public QAbstractListModel {
public:
    static constexpr int pipeRole = Qt::UserRole;
    static constexpr int verdictRole = Qt::UserRole + 1; ///< Not valid where there is no result

    CalculationModel(Document& document, QObject* parent);

    void update();
    /// Only the calculation in view has changed.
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

    struct Kept {
        Summary summary;
        Worker worker;
    };

    [[nodiscard]] Summary summaryOf(const Calculation& calculation, const Outcome& outcome) const;
    [[nodiscard]] Summary summaryOf(std::size_t row) const;

    Document& m_document;
    int m_count = 0;
    Summary m_shown;
    /// A line or a surge takes too long to calculate at every painting. These hold for the series beside them.
    mutable std::map<CalculationPointer, Kept> m_kept;
    mutable std::vector<SeriesPointer> m_series;
};

/// Paints a calculation in two lines.
class CalculationDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace gradeline
