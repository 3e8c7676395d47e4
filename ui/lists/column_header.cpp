#include "ui/lists/column_header.h"

#include "engine/wording/unit_names.h"
#include "engine/wording/utf8.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"

#include <QApplication>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace gradeline {
namespace {

constexpr int gap = 3;

QList<ChoiceBox::Item> fieldItems(const ListColumn& column, std::vector<const Term*> fields,
                                  const Formatter& formatter) {
    QList<ChoiceBox::Item> items;
    if (column.role == ListColumn::Role::Unknown)
        items.append({"unknown", Ui::tr("Not known")});
    items.append({"ignore", Ui::tr("Ignore")});

    if (column.term)
        fields.push_back(column.term);
    for (const Term* term : fields) {
        if (std::ranges::count(items, toQt(term->id), &ChoiceBox::Item::id) == 0)
            items.append({toQt(term->id), formatter(term->label)});
    }
    return items;
}

/// A box that waits for the user's choice is bold and red.
void showDoubt(ChoiceBox& box, bool inDoubt) {
    QFont weight = box.parentWidget()->font();
    weight.setBold(inDoubt);
    box.setFont(weight);

    QPalette colours = box.parentWidget()->palette();
    if (inDoubt)
        colours.setColor(QPalette::Button, tinted(Colours::screen().bad, Colours::screen().ground, 0.35F));
    box.setPalette(colours);
}

QList<ChoiceBox::Item> unitItems(const Term* term, const Formatter& formatter) {
    QList<ChoiceBox::Item> units{{"-", Ui::tr("no unit")}};
    if (!term)
        return units;

    for (const Unit* unit : unitsFor(*term)) {
        if (!unit->id.empty())
            units.append({toQt(unit->id), formatter(unit->symbol)});
    }
    return units;
}

} // namespace

ColumnHeader::ColumnHeader(QTableView& table) : QHeaderView(Qt::Horizontal, &table), m_table(table) {
    table.setHorizontalHeader(this);
    connect(this, &QHeaderView::sectionResized, this, &ColumnHeader::placeBoxes);
    connect(this, &QHeaderView::geometriesChanged, this, &ColumnHeader::placeBoxes);
    connect(table.horizontalScrollBar(), &QScrollBar::valueChanged, this, &ColumnHeader::placeBoxes);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, const QWidget* now) {
        // The keyboard can move the focus to a box that is not visible.
        if (now && now->parentWidget() == viewport())
            scrollToBox(*now);
    });
}

void ColumnHeader::scrollToBox(const QWidget& box) {
    const int rightOverflow = std::max(0, box.geometry().right() + gap - viewport()->width());
    const int leftOverflow = std::max(0, gap - box.x());

    QScrollBar* scrollBar = m_table.horizontalScrollBar();
    scrollBar->setValue(scrollBar->value() + rightOverflow - leftOverflow);
}

int ColumnHeader::boxHeight() const {
    return fontMetrics().height() + 10;
}

QSize ColumnHeader::sizeHint() const {
    return QHeaderView::sizeHint() + QSize(0, 2 * (boxHeight() + gap) + gap);
}

void ColumnHeader::paintSection(QPainter* painter, const QRect& rect, int section) const {
    painter->fillRect(rect, palette().button());
    QHeaderView::paintSection(painter, rect.adjusted(0, 0, 0, -2 * (boxHeight() + gap) - gap), section);
}

void ColumnHeader::addBoxes() {
    const std::size_t column = m_boxes.size();
    const QString number = QString::number(column + 1);
    const Boxes boxes{new ChoiceBox("field-" + number, Ui::tr("Field of column %1").arg(number)),
                      new ChoiceBox("unit-" + number, Ui::tr("Unit of column %1").arg(number))};
    for (ChoiceBox* box : {boxes.field, boxes.unit})
        box->setParent(viewport());
    boxes.field->setMaxVisibleItems(20);

    connect(boxes.field, &ChoiceBox::chosen, this, [this, column](const std::string& id) {
        if (id != "unknown")
            Q_EMIT chosen(column, id, {});
    });
    connect(boxes.unit, &ChoiceBox::chosen, this,
            [this, column, boxes](const std::string& unit) { Q_EMIT chosen(column, boxes.field->id(), unit); });
    m_boxes.push_back(boxes);
}

void ColumnHeader::present(const ListPreview& preview, const std::vector<const Term*>& fields,
                           const Formatter& formatter) {
    m_columnCount = preview.columns.size();
    while (m_boxes.size() < m_columnCount)
        addBoxes();

    for (std::size_t index = 0; index < m_columnCount; ++index) {
        const ListColumn& column = preview.columns[index];
        const auto [fieldBox, unitBox] = m_boxes[index];

        const QString role = column.role == ListColumn::Role::Unknown ? "unknown" : "ignore";
        fieldBox->present(fieldItems(column, fields, formatter), column.term ? toQt(column.term->id) : role);
        fieldBox->setToolTip(asPlainMarkup(fieldBox->currentText()));
        showDoubt(*fieldBox, preview.doubtful.contains(index));

        const Unit* unit = column.unitInForce();
        const bool hasUnit = unit && !unit->id.empty();
        unitBox->present(unitItems(column.term, formatter), hasUnit ? toQt(unit->id) : "-");
        showDoubt(*unitBox, preview.withoutUnit.contains(index));
    }
    placeBoxes();
}

void ColumnHeader::placeBoxes() {
    for (std::size_t index = 0; index < m_boxes.size(); ++index) {
        const int section = ListPreview::leadingColumns + static_cast<int>(index);
        const auto [field, unit] = m_boxes[index];
        const QRect lower(sectionViewportPosition(section) + gap, height() - boxHeight() - gap,
                          sectionSize(section) - 2 * gap, boxHeight());
        unit->setGeometry(lower);
        field->setGeometry(lower.translated(0, -boxHeight() - gap));

        field->setVisible(index < m_columnCount);
        unit->setVisible(index < m_columnCount && unit->count() > 1);
    }
}

} // namespace gradeline
