#include "ui/lists/column_header.h"

#include "engine/documents/lists/pipe_list.h"
#include "engine/documents/text/utf8.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"

#include <QApplication>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace gradeline {
namespace {

constexpr int gap = 3;

QList<ChoiceBox::Item> fieldItems(const ListColumn& column, const Description& description, const Voice& voice) {
    QList<ChoiceBox::Item> fields;
    const auto add = [&](const Term* term) {
        if (term && std::ranges::count(fields, toQt(term->id), &ChoiceBox::Item::id) == 0)
            fields.append({toQt(term->id), voice(term->label)});
    };
    for (const Term* term : {&listName, &key::from, &key::to})
        add(term);
    for (const Field* field : description.fields())
        add(field->term);
    add(&listMethod);
    add(column.term);
    fields.prepend({"ignore", Ui::tr("Ignore")});
    if (column.role == ListColumn::Role::Unknown)
        fields.prepend({"unknown", Ui::tr("Not known")});
    return fields;
}

QList<ChoiceBox::Item> unitItems(const Term* term, const Voice& voice) {
    QList<ChoiceBox::Item> units{{"-", Ui::tr("no unit")}};
    for (const Unit* unit : term ? unitsFor(*term) : std::vector<const Unit*>()) {
        if (!unit->id.empty())
            units.append({toQt(unit->id), voice(unit->symbol)});
    }
    return units;
}

} // namespace

ColumnHeader::ColumnHeader(QTableView& table, int firstSection)
    : QHeaderView(Qt::Horizontal, &table), m_table(table), m_firstSection(firstSection) {
    table.setHorizontalHeader(this);
    connect(this, &QHeaderView::sectionResized, this, &ColumnHeader::place);
    connect(this, &QHeaderView::geometriesChanged, this, &ColumnHeader::place);
    connect(table.horizontalScrollBar(), &QScrollBar::valueChanged, this, &ColumnHeader::place);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, const QWidget* now) {
        if (now && now->parentWidget() == viewport()) { // The keyboard may reach a box that is out of sight
            const int beyond =
                std::max(0, now->geometry().right() + gap - viewport()->width()) + std::min(0, now->x() - gap);
            m_table.horizontalScrollBar()->setValue(m_table.horizontalScrollBar()->value() + beyond);
        }
    });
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
            Q_EMIT chosen(column, pipeVocabulary().withId(id), {});
    });
    connect(boxes.unit, &ChoiceBox::chosen, this, [this, column, boxes](const std::string& unit) {
        Q_EMIT chosen(column, pipeVocabulary().withId(boxes.field->id()), unit);
    });
    m_boxes.push_back(boxes);
}

void ColumnHeader::present(const std::vector<ListColumn>& columns, const QSet<std::size_t>& doubtful,
                           const Description& description, const Voice& voice) {
    m_shown = columns.size();
    while (m_boxes.size() < m_shown)
        addBoxes();
    for (std::size_t index = 0; index < m_shown; ++index) {
        const ListColumn& column = columns[index];
        const auto [field, unit] = m_boxes[index];
        const QString role = column.role == ListColumn::Role::Unknown ? "unknown" : "ignore";
        field->present(fieldItems(column, description, voice), column.term ? toQt(column.term->id) : role);
        field->setToolTip(asPlainMarkup(field->currentText()));
        QFont weight = font();
        weight.setBold(doubtful.contains(index));
        field->setFont(weight);
        QPalette colours = palette();
        if (doubtful.contains(index))
            colours.setColor(QPalette::Button, tinted(Colours::screen().bad, Colours::screen().ground, 0.35F));
        field->setPalette(colours);
        unit->present(unitItems(column.term, voice),
                      column.unit && !column.unit->id.empty() ? toQt(column.unit->id) : "-");
    }
    place();
}

void ColumnHeader::place() {
    for (std::size_t index = 0; index < m_boxes.size(); ++index) {
        const int section = m_firstSection + static_cast<int>(index);
        const auto [field, unit] = m_boxes[index];
        const QRect lower(sectionViewportPosition(section) + gap, height() - boxHeight() - gap,
                          sectionSize(section) - 2 * gap, boxHeight());
        unit->setGeometry(lower);
        field->setGeometry(lower.translated(0, -boxHeight() - gap));
        field->setVisible(index < m_shown);
        unit->setVisible(index < m_shown && unit->count() > 1);
    }
}

} // namespace gradeline
