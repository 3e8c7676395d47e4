#include "ui/window/calculation_model.h"

#include "engine/model/limits.h"
#include "engine/wording/verdict_text.h"
#include "ui/look/look.h"
#include "ui/look/ui_text.h"
#include "ui/window/headline.h"

#include <QPainter>

namespace gradeline {

CalculationModel::CalculationModel(Document& document, QObject* parent)
    : QAbstractListModel(parent), m_document(document) {
    update();
}

void CalculationModel::update() {
    m_cache.clear();

    const auto count = static_cast<int>(m_document.project().calculations.size());
    if (count == m_count) {
        Q_EMIT dataChanged(index(0), index(count - 1));
        return;
    }

    beginResetModel();
    m_count = count;
    endResetModel();
}

void CalculationModel::updateShown() {
    const QModelIndex shown = index(static_cast<int>(m_document.index()));
    const Summary summary = summarize(m_document.index());
    const bool hasChanged = summary != m_shownSummary;
    m_shownSummary = summary;

    if (hasChanged)
        Q_EMIT dataChanged(shown, shown, {pipeRole, verdictRole});
}

CalculationModel::Summary CalculationModel::summarize(const Calculation& calculation, const Outcome& outcome) const {
    const Formatter formatter = calculation.ownFormatter(m_document.formatter());
    if (outcome.isPending())
        return {formatter(stillSimulating), static_cast<int>(Verdict::Incomplete)};

    const auto findings = outcome.findings();
    if (!findings)
        return {formatter(Text::tr("No result"))};
    return {calculation.kind->shortText(outcome, formatter), static_cast<int>(findings->verdict())};
}

CalculationModel::Summary CalculationModel::summarize(std::size_t row) const {
    const CalculationPointer& calculation = m_document.project().calculations[row];
    if (row == m_document.index())
        return summarize(*calculation, m_document.outcome());

    if (m_cachedSeries != m_document.catalogue().all()) {
        m_cachedSeries = m_document.catalogue().all();
        m_cache.clear();
    }

    const auto [entry, isNew] = m_cache.try_emplace(calculation);
    if (!isNew)
        return entry->second.summary;

    const auto work = [calculation, catalogue = m_document.catalogue()](Allowance& allowance) {
        allowance.withAdvice = false;
        return evaluate(*calculation, catalogue, allowance);
    };
    const auto onFinished = [this, calculation](const Outcome& full) {
        m_cache.at(calculation).summary = summarize(*calculation, full);
        // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): the work starts where a view asks for its data.
        Q_EMIT const_cast<CalculationModel*>(this)->dataChanged(index(0), index(m_count - 1), {pipeRole, verdictRole});
    };

    CacheEntry& cached = entry->second;
    cached.summary = summarize(*calculation, cached.worker.run(work, onFinished));
    return cached.summary;
}

Qt::ItemFlags CalculationModel::flags(const QModelIndex& index) const {
    return QAbstractListModel::flags(index) | Qt::ItemIsEditable;
}

QVariant CalculationModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    if (row >= m_document.project().calculations.size())
        return {};

    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return m_document.formatter()(m_document.project().nameOf(row));
    case Qt::ToolTipRole:
        return asPlainMarkup(data(index, Qt::DisplayRole).toString() + " · " + summarize(row).pipe);
    case pipeRole:
        return summarize(row).pipe;
    case verdictRole:
        return summarize(row).verdict;
    default:
        return {};
    }
}

bool CalculationModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (value == data(index, role))
        return false;

    m_document.editProject([&](Project& project, std::size_t& /*shown*/) {
        CalculationPointer& renamed = project.calculations.at(static_cast<std::size_t>(index.row()));
        Calculation calculation = *renamed;
        calculation.name = value.toString().trimmed().left(limit::nameLength);
        renamed = std::make_shared<const Calculation>(std::move(calculation));
    });
    return true;
}

void CalculationDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Colours colours = Colours::screen();
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, tinted(colours.water, colours.ground, 0.3F));

    const QRect inside = option.rect.adjusted(space::usual, space::tight, -space::tight, -space::tight);
    const auto draw = [&](const QString& text, Type type, const QColor& ink, Qt::Alignment alignment,
                          int reservedWidth) {
        painter->setFont(fontForType(type));
        painter->setPen(ink);
        painter->drawText(inside, static_cast<int>(alignment),
                          painter->fontMetrics().elidedText(text, Qt::ElideRight, inside.width() - reservedWidth));
    };

    const QVariant verdictData = index.data(CalculationModel::verdictRole);
    Verdict verdict = Verdict::Failed;
    if (verdictData.isValid())
        verdict = static_cast<Verdict>(verdictData.toInt());

    draw(index.data().toString(), Type::Body, colours.ink, Qt::AlignTop, option.fontMetrics.height());
    draw(verdictSign(verdict), Type::Strong, verdictColour(verdict, colours), Qt::AlignTop | Qt::AlignRight, 0);
    draw(index.data(CalculationModel::pipeRole).toString(), Type::Small, colours.muted, Qt::AlignBottom, 0);
    painter->restore();
}

QSize CalculationDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return {1, 2 * (option.fontMetrics.height() + space::tight)};
}

} // namespace gradeline
