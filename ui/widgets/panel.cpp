#include "ui/widgets/panel.h"

#include "engine/wording/formatter.h"

#include <QPaintEvent>
#include <QPainter>

namespace gradeline {
namespace {

QFont subscriptFont(QFont font) {
    font.setPixelSize(QFontInfo(font).pixelSize() * 5 / 6);
    return font;
}

void paintSymbol(QPainter& painter, const PanelItem& item, const QFont& font) {
    QPoint position = item.box.topLeft() + QPoint(0, QFontMetrics(font).ascent());
    for (const SymbolPart& part : symbolParts(item.text)) {
        painter.setFont(part.lowered ? subscriptFont(font) : font);
        painter.drawText(position + QPoint(0, part.lowered ? 2 : 0), part.text);
        position.rx() += painter.fontMetrics().horizontalAdvance(part.text);
    }
}

} // namespace

Panel::Panel(const QString& id) {
    setObjectName(id);
    setAttribute(Qt::WA_OpaquePaintEvent);
    for (std::size_t type = 0; type < m_fonts.size(); ++type)
        m_fonts[type] = fontForType(static_cast<Type>(type));
}

QString Panel::text(const QString& id) const {
    QStringList lines;
    for (const PanelItem& item : m_items) {
        if (!item.text.isEmpty() && (id.isEmpty() || item.id == id))
            lines += item.text;
    }
    return lines.join(u'\n');
}

bool Panel::fitsItsBox(const PanelItem& item) const {
    QSize size;
    if (item.symbol)
        size = QSize(symbolWidth(item.text, item.type), 1);
    else
        size = measureText(item.text, item.type, item.box.width());

    return size.width() <= item.box.width() && size.height() <= item.box.height();
}

QStringList Panel::clippedTexts() const {
    QStringList clipped;
    for (const PanelItem& item : m_items) {
        const bool fits = fitsItsBox(item) && rect().contains(item.box);
        if (!item.text.isEmpty() && !fits)
            clipped += item.text;
    }
    return clipped;
}

QSize Panel::measureText(const QString& text, Type type, int width) const {
    const auto index = static_cast<std::size_t>(type);
    QSize& size = m_sizes[{text, 8 * width + static_cast<int>(index)}];
    if (!size.isValid())
        size = QFontMetrics(m_fonts[index]).boundingRect(0, 0, width, 10'000, Qt::TextWordWrap, text).size();
    return size;
}

int Panel::symbolWidth(const QString& symbol, Type type) const {
    QSize& size = m_sizes[{symbol, -1 - static_cast<int>(type)}];
    if (size.isValid())
        return size.width();

    size = {0, 0};
    const QFont& font = m_fonts[static_cast<std::size_t>(type)];
    for (const SymbolPart& part : symbolParts(symbol)) {
        const QFont partFont = part.lowered ? subscriptFont(font) : font;
        size.rwidth() += QFontMetrics(partFont).horizontalAdvance(part.text);
    }
    return size.width();
}

int Panel::write(int left, int top, int right, const QString& text, Type type, const QColor& ink) {
    if (text.isEmpty())
        return top;

    const int height = measureText(text, type, right - left).height();
    add({{left, top, right - left, height}, text, type, ink});
    return top + height;
}

PanelButton& Panel::button(const QString& id, PanelButton::Look look, const QString& label,
                           std::function<void()> action) {
    PanelButton*& panelButton = m_buttons[id];
    if (!panelButton) {
        panelButton = new PanelButton(this);
        panelButton->setObjectName(id);
    }

    panelButton->present(look, label, std::move(action));
    m_usedButtons += panelButton;
    return *panelButton;
}

int Panel::place(PanelButton& button, int left, int top, int right) {
    button.setGeometry({{left, top}, button.sizeWithin(right - left)});
    return top + button.height();
}

void Panel::refresh() {
    constexpr qsizetype maximumCachedSizes = 2000;
    if (m_sizes.size() > maximumCachedSizes)
        m_sizes.clear();

    const QList<PanelItem> before = std::exchange(m_items, {});
    m_usedButtons.clear();
    const int neededHeight = compose();

    for (PanelButton* panelButton : std::as_const(m_buttons))
        panelButton->setVisible(m_usedButtons.contains(panelButton));
    if (neededHeight != minimumHeight() || neededHeight != maximumHeight())
        setFixedHeight(neededHeight);

    updateChangedItems(before);
}

void Panel::updateChangedItems(const QList<PanelItem>& before) {
    QRect changed;
    for (qsizetype index = 0; index < std::max(before.size(), m_items.size()); ++index) {
        if (before.value(index) != m_items.value(index))
            changed |= before.value(index).box | m_items.value(index).box;
    }

    if (!changed.isNull()) {
        update(changed.adjusted(-1, -1, 1, 3));
        setAccessibleDescription(text());
    }
}

void Panel::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.fillRect(event->rect(), m_colours.ground);

    for (const PanelItem& item : std::as_const(m_items)) {
        if (!event->rect().intersects(item.box.adjusted(-1, -1, 1, 3)))
            continue;

        const QFont& font = m_fonts[static_cast<std::size_t>(item.type)];
        painter.setPen(item.ink.isValid() ? item.ink : m_colours.ink);
        painter.setFont(font);
        if (item.symbol)
            paintSymbol(painter, item, font);
        else if (!item.text.isEmpty())
            painter.drawText(item.box, Qt::TextWordWrap | Qt::TextDontClip | static_cast<int>(item.alignment),
                             item.text);
        else if (item.ink.isValid())
            painter.fillRect(item.box, item.ink);
    }
}

void Panel::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width())
        refresh();
}

} // namespace gradeline
