#include "ui/common/widgets.h"

#include "engine/documents/text/utf8.h"
#include "ui/common/theme.h"

#include <QScopedValueRollback>
#include <QStandardItemModel>
#include <QWheelEvent>

namespace gradeline {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

void setTextColour(QWidget& widget, const QColor& colour) {
    QPalette palette = widget.palette();
    if (palette.color(QPalette::WindowText) == colour && palette.color(QPalette::Text) == colour)
        return;
    palette.setColor(QPalette::WindowText, colour);
    palette.setColor(QPalette::Text, colour); // A label on a white panel takes this one
    widget.setPalette(palette);
}

QToolButton* iconButton(const QString& icon, const QString& name) {
    auto* button = new QToolButton;
    button->setIcon(actionIcon(icon));
    button->setAutoRaise(true);
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

ChoiceBox::ChoiceBox(const QString& id, const QString& name) {
    setObjectName(id);
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(1);
    setMaxVisibleItems(25);
    connect(this, &QComboBox::currentIndexChanged, this, [this] {
        if (!m_presenting)
            Q_EMIT chosen(this->id());
    });
}

QList<ChoiceBox::Item> ChoiceBox::itemsOf(const std::vector<Choice>& choices, const Voice& voice) {
    QList<Item> items;
    for (const Choice& choice : choices)
        items.append({toQt(choice.id), voice(choice.label)});
    return items;
}

void ChoiceBox::present(const QList<Item>& items, const QString& current) {
    const QScopedValueRollback<bool> presenting(m_presenting, true);
    if (items != m_items) {
        m_items = items;
        clear();
        for (const Item& item : items) {
            addItem(item.text, item.id);
            if (item.id.isEmpty()) {
                QStandardItem* heading = qobject_cast<QStandardItemModel*>(model())->item(count() - 1);
                QFont bold = font();
                bold.setBold(true);
                heading->setFlags(Qt::NoItemFlags);
                heading->setFont(bold);
            }
        }
    }
    setCurrentIndex(current.isEmpty() ? -1 : findData(current));
}

int ChoiceBox::fullWidth() const {
    constexpr int frameAndArrow = 30;
    int widest = 0;
    for (const Item& item : m_items)
        widest = std::max(widest, fontMetrics().horizontalAdvance(item.text));
    return widest + frameAndArrow;
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QComboBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace gradeline
