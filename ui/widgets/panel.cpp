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

void paintSymbol(QPainter& painter, const Piece& piece, const QFont& font) {
    QPoint at = piece.box.topLeft() + QPoint(0, QFontMetrics(font).ascent());
    for (const SymbolPart& part : symbolParts(piece.text)) {
        painter.setFont(part.lowered ? subscriptFont(font) : font);
        painter.drawText(at + QPoint(0, part.lowered ? 2 : 0), part.text);
        at.rx() += painter.fontMetrics().horizontalAdvance(part.text);
    }
}

} // namespace

Panel::Panel(const QString& id) {
    setObjectName(id);
    setAttribute(Qt::WA_OpaquePaintEvent);
    for (std::size_t type = 0; type < m_fonts.size(); ++type)
        m_fonts[type] = fontOf(static_cast<Type>(type));
}

QString Panel::text(const QString& id) const {
    QStringList lines;
    for (const Piece& piece : m_pieces) {
        if (!piece.text.isEmpty() && (id.isEmpty() || piece.id == id))
            lines += piece.text;
    }
    return lines.join(u'\n');
}

QStringList Panel::clippedTexts() const {
    QStringList clipped;
    for (const Piece& piece : m_pieces) {
        const QSize size = piece.symbol ? QSize(symbolWidth(piece.text, piece.type), 1)
                                        : sizeOf(piece.text, piece.type, piece.box.width());
        const bool fits =
            size.width() <= piece.box.width() && size.height() <= piece.box.height() && rect().contains(piece.box);
        if (!piece.text.isEmpty() && !fits)
            clipped += piece.text;
    }
    return clipped;
}

QSize Panel::sizeOf(const QString& text, Type type, int width) const {
    const auto index = static_cast<std::size_t>(type);
    QSize& size = m_sizes[{text, 8 * width + static_cast<int>(index)}];
    if (!size.isValid())
        size = QFontMetrics(m_fonts[index]).boundingRect(0, 0, width, 10'000, Qt::TextWordWrap, text).size();
    return size;
}

int Panel::symbolWidth(const QString& written, Type type) const {
    QSize& size = m_sizes[{written, -1 - static_cast<int>(type)}];
    if (size.isValid())
        return size.width();
    size = {0, 0};
    const QFont& font = m_fonts[static_cast<std::size_t>(type)];
    for (const SymbolPart& part : symbolParts(written))
        size.rwidth() += QFontMetrics(part.lowered ? subscriptFont(font) : font).horizontalAdvance(part.text);
    return size.width();
}

int Panel::write(int left, int top, int right, const QString& text, Type type, const QColor& ink) {
    if (text.isEmpty())
        return top;
    const int height = sizeOf(text, type, right - left).height();
    add({{left, top, right - left, height}, text, type, ink});
    return top + height;
}

PanelButton& Panel::button(const QString& id, PanelButton::Look look, const QString& words, std::function<void()> act) {
    PanelButton*& made = m_buttons[id];
    if (!made) {
        made = new PanelButton(this);
        made->setObjectName(id);
    }
    made->present(look, words, std::move(act));
    m_usedButtons += made;
    return *made;
}

int Panel::place(PanelButton& button, int left, int top, int right) {
    button.setGeometry({{left, top}, button.sizeWithin(right - left)});
    return top + button.height();
}

void Panel::refresh() {
    constexpr qsizetype mostSizesKept = 2000;
    if (m_sizes.size() > mostSizesKept)
        m_sizes.clear();
    const QList<Piece> before = std::exchange(m_pieces, {});
    m_usedButtons.clear();
    const int needed = compose();
    for (PanelButton* known : std::as_const(m_buttons))
        known->setVisible(m_usedButtons.contains(known));
    if (needed != minimumHeight() || needed != maximumHeight())
        setFixedHeight(needed);
    QRect changed;
    for (qsizetype index = 0; index < std::max(before.size(), m_pieces.size()); ++index) {
        if (before.value(index) != m_pieces.value(index))
            changed |= before.value(index).box | m_pieces.value(index).box;
    }
    if (!changed.isNull()) {
        update(changed.adjusted(-1, -1, 1, 3));
        setAccessibleDescription(text());
    }
}

void Panel::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.fillRect(event->rect(), m_colours.ground);
    for (const Piece& piece : std::as_const(m_pieces)) {
        if (!event->rect().intersects(piece.box.adjusted(-1, -1, 1, 3)))
            continue;
        const QFont& font = m_fonts[static_cast<std::size_t>(piece.type)];
        painter.setPen(piece.ink.isValid() ? piece.ink : m_colours.ink);
        painter.setFont(font);
        if (piece.symbol)
            paintSymbol(painter, piece, font);
        else if (!piece.text.isEmpty())
            painter.drawText(piece.box, Qt::TextWordWrap | Qt::TextDontClip | static_cast<int>(piece.alignment),
                             piece.text);
        else if (piece.ink.isValid())
            painter.fillRect(piece.box, piece.ink);
    }
}

void Panel::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width())
        refresh();
}

} // namespace gradeline
