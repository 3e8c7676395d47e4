#include "ui/widgets/widgets.h"

#include "engine/wording/utf8.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"

#include <QAbstractItemView>
#include <QScopedValueRollback>
#include <QStandardItemModel>
#include <QStylePainter>
#include <QWheelEvent>

namespace gradeline {

namespace {

constexpr int frameAndArrowWidth = 28;

} // namespace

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
    palette.setColor(QPalette::Text, colour); // A label on a white panel uses this role.
    widget.setPalette(palette);
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setFont(fontForType(Type::Heading));
    setTextColour(*label, Colours::screen().muted);
    return label;
}

QWidget* dividingLine(Qt::Orientation orientation) {
    auto* line = new QWidget;
    line->setPalette(QPalette(Colours::screen().grid, Colours::screen().grid));
    line->setAutoFillBackground(true);

    if (orientation == Qt::Horizontal)
        line->setFixedHeight(1);
    else
        line->setFixedWidth(1);
    return line;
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
        if (hasHeightForWidth())
            updateGeometry();
        if (!m_presenting)
            Q_EMIT chosen(this->id());
    });
}

QList<ChoiceBox::Item> ChoiceBox::itemsForChoices(const std::vector<Choice>& choices, const Formatter& formatter) {
    QList<Item> items;
    for (const Choice& choice : choices)
        items.append({toQt(choice.id), formatter(choice.label)});
    return items;
}

void ChoiceBox::addChoiceItem(const Item& item) {
    addItem(item.text, item.id);
    if (!item.id.isEmpty())
        return;

    QFont bold = font();
    bold.setBold(true);
    QStandardItem* heading = qobject_cast<QStandardItemModel*>(model())->item(count() - 1);
    heading->setFlags(Qt::NoItemFlags);
    heading->setFont(bold);
}

void ChoiceBox::present(const QList<Item>& items, const QString& current) {
    const QScopedValueRollback<bool> presenting(m_presenting, true);
    if (items != m_items) {
        m_items = items;
        clear();
        for (const Item& item : items)
            addChoiceItem(item);
    }

    setCurrentIndex(current.isEmpty() ? -1 : findData(current));
}

void ChoiceBox::showPopup() {
    view()->setMinimumWidth(fullWidth() + frameAndArrowWidth);
    QComboBox::showPopup();
}

void ChoiceBox::setWrapping() {
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

int ChoiceBox::heightForWidth(int width) const {
    const QRect text =
        fontMetrics().boundingRect(0, 0, width - frameAndArrowWidth, 1000, Qt::TextWordWrap, currentText());
    return sizeHint().height() + std::max(0, text.height() - fontMetrics().height());
}

void ChoiceBox::paintEvent(QPaintEvent* event) {
    if (!hasHeightForWidth()) {
        QComboBox::paintEvent(event);
        return;
    }

    QStylePainter painter(this);
    QStyleOptionComboBox frame;
    initStyleOption(&frame);
    painter.drawComplexControl(QStyle::CC_ComboBox, frame);

    const QRect textBox(5, 0, width() - frameAndArrowWidth, height());
    const int flags = Qt::TextWordWrap | static_cast<int>(Qt::AlignVCenter);
    painter.drawItemText(textBox, flags, palette(), isEnabled(), currentText(), QPalette::ButtonText);
}

int ChoiceBox::fullWidth() const {
    int widest = 0;
    for (const Item& item : m_items)
        widest = std::max(widest, fontMetrics().horizontalAdvance(item.text));
    return widest + frameAndArrowWidth + 4;
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QComboBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace gradeline
