#include "ui/sheet/math_box.h"

#include "engine/wording/utf8.h"
#include "ui/look/theme.h"

#include <QFontMetricsF>

#include <algorithm>

namespace gradeline {
namespace {

using Operation = Formula::Operation;

// A rank says how tightly a formula binds. One with a lower rank than its place needs gets brackets.
constexpr int sumRank = 0;
constexpr int productRank = 1;
constexpr int powerRank = 2;
constexpr int atomRank = 3;

MathBox underRootSign(const MathBox& inner) {
    constexpr double hook = 7.0;
    const double top = -inner.ascent - 1.0;
    MathBox box{inner.width + hook + 2.5, -top + 1.0, inner.descent};
    box.place(inner, {hook + 1.0, 0.0});

    box.lines.moveTo(0.5, inner.descent - 5.0);
    box.lines.lineTo(2.0, inner.descent - 6.0);
    box.lines.lineTo(4.0, inner.descent - 0.5);
    box.lines.lineTo(hook, top);
    box.lines.lineTo(box.width - 0.5, top);
    return box;
}

} // namespace

void MathBox::place(const MathBox& other, QPointF at) {
    for (const Word& word : other.words)
        words.push_back({word.at + at, word.text, word.font});
    if (!other.lines.isEmpty())
        lines.addPath(other.lines.translated(at));

    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
}

MathBox& MathBox::operator+=(const MathBox& other) {
    place(other, {width, 0.0});
    return *this;
}

MathBox operator+(MathBox left, const MathBox& right) {
    left += right;
    return left;
}

void MathBox::paint(QPainter& painter, QPointF origin) const {
    for (const Word& word : words) {
        painter.setFont(word.font);
        painter.drawText(origin + word.at, word.text);
    }

    if (!lines.isEmpty())
        painter.strokePath(lines.translated(origin), QPen(painter.pen().color(), 0.8));
}

MathSetter::MathSetter(const Formatter& formatter, int pixelSize)
    : m_formatter(formatter), m_font(paperFont(pixelSize)) {}

MathSetter MathSetter::smaller() const {
    const int pixelSize = m_inIndex ? m_font.pixelSize() - 1 : m_font.pixelSize() * 3 / 4;
    MathSetter small(m_formatter, pixelSize);
    small.m_inIndex = true;
    return small;
}

MathBox MathSetter::text(const QString& words) const {
    const double size = m_font.pixelSize();
    return {QFontMetricsF(m_font).horizontalAdvance(words), 0.86 * size, 0.24 * size, {{{}, words, m_font}}};
}

/// Symbols are set with serifs, since without them ν cannot be told from v, nor I from l.
MathBox MathSetter::letters(const QString& symbol) const {
    MathSetter serif = *this;
    serif.m_font.setFamilies(
        {QStringLiteral("DejaVu Serif"), QStringLiteral("Cambria"), QStringLiteral("Times New Roman")});
    return serif.text(symbol);
}

MathBox MathSetter::symbol(const Term& term) const {
    MathBox box;
    for (const SymbolPart& part : symbolParts(m_formatter(term.symbol))) {
        if (part.lowered)
            box.place(smaller().letters(part.text), {box.width, 0.2 * m_font.pixelSize()});
        else
            box += letters(part.text);
    }
    return box;
}

MathBox MathSetter::leaf(const Formula& formula, Content content) const {
    const Measure& measure = formula.measure;
    if (measure.term && (content == Content::Symbols || measure.term == &circleNumber))
        return symbol(*measure.term);
    return text(m_formatter.number(measure.si, Formatter::inputDigits));
}

int MathSetter::rankOf(const Formula& formula, Content content) const {
    switch (formula.operation) {
    case Operation::Add:
    case Operation::Subtract:
    case Operation::Negate:
        return sumRank;
    case Operation::Multiply:
    case Operation::Divide:
        return productRank;
    case Operation::Power:
        return powerRank;
    case Operation::Call:
        return atomRank;
    default:
        return rankOfLeaf(formula.measure, content);
    }
}

int MathSetter::rankOfLeaf(const Measure& measure, Content content) const {
    if (measure.term && content == Content::Symbols) {
        const bool isQuotient = m_formatter(measure.term->symbol).contains(u'/');
        return isQuotient ? sumRank : atomRank;
    }

    if (measure.si < 0.0)
        return sumRank;

    const bool hasPowerOfTen = m_formatter.number(measure.si).contains(u'·');
    return hasPowerOfTen ? productRank : atomRank;
}

MathBox MathSetter::operand(const Formula& formula, Content content, int minimumRank) const {
    MathBox box = this->formula(formula, content);
    if (rankOf(formula, content) < minimumRank)
        return bracketed(box);
    return box;
}

MathBox MathSetter::bracketed(const MathBox& inner) const {
    if (inner.ascent + inner.descent < 1.6 * m_font.pixelSize())
        return text(QStringLiteral("(")) + inner + text(QStringLiteral(")"));

    constexpr double side = 6.0;
    MathBox box{inner.width + 2.0 * side, inner.ascent + 0.5, inner.descent + 0.5};
    box.place(inner, {side, 0.0});

    for (const auto& [tip, bulge] : {std::pair(side - 1.0, -2.0), std::pair(box.width - side + 1.0, box.width + 2.0)}) {
        box.lines.moveTo(tip, -inner.ascent);
        box.lines.quadTo(bulge, (inner.descent - inner.ascent) / 2.0, tip, inner.descent);
    }
    return box;
}

MathBox MathSetter::fraction(const MathBox& above, const MathBox& below) const {
    const double bar = -0.31 * m_font.pixelSize();
    const double width = std::max(above.width, below.width) + 5.0;
    MathBox box{width};
    box.place(above, {(width - above.width) / 2.0, bar - 0.8 - above.descent});
    box.place(below, {(width - below.width) / 2.0, bar + 1.3 + below.ascent});

    box.lines.moveTo(1.0, bar);
    box.lines.lineTo(width - 1.0, bar);
    return box;
}

MathBox MathSetter::power(const Formula& formula, Content content) const {
    MathBox box = operand(formula.operands[0], content, atomRank);
    const MathBox index = smaller().formula(formula.operands[1], content);
    box.place(index, {box.width + 0.5, -(box.ascent - 0.65 * index.ascent)});
    return box;
}

MathBox MathSetter::call(const Formula& formula, Content content) const {
    MathBox arguments = this->formula(formula.operands.front(), content);
    if (formula.function == "sqrt")
        return underRootSign(arguments);

    if (formula.function == "cbrt") {
        MathBox box;
        box.place(smaller().smaller().text(QStringLiteral("3")), {0.0, -0.5 * m_font.pixelSize()});
        box.place(underRootSign(arguments), {1.0, 0.0});
        return box;
    }

    for (const Formula& further : std::span(formula.operands).subspan(1))
        arguments += text(QStringLiteral("; ")) + this->formula(further, content);

    QString name = toQt(formula.function);
    if (formula.function == "sin")
        name = m_formatter(Text::tr("sin", "the sine function"));
    return text(name) + bracketed(arguments);
}

MathBox MathSetter::formula(const Formula& formula, Content content) const {
    const auto& operands = formula.operands;
    const auto joined = [&](int leftRank, const QString& sign, int rightRank) {
        return operand(operands[0], content, leftRank) + text(sign) + operand(operands[1], content, rightRank);
    };

    switch (formula.operation) {
    case Operation::Add:
        return joined(sumRank, QStringLiteral(" + "), productRank);
    case Operation::Subtract:
        return joined(sumRank, QStringLiteral(" − "), productRank);
    case Operation::Multiply: // The thin spaces keep the dot from being read as a decimal point.
        return joined(productRank, QStringLiteral("\u2009·\u2009"), productRank);
    case Operation::Divide:
        if (m_inIndex)
            return joined(productRank, QStringLiteral("/"), powerRank);
        return fraction(this->formula(operands[0], content), this->formula(operands[1], content));
    case Operation::Negate:
        return text(QStringLiteral("−")) + operand(operands[0], content, productRank);
    case Operation::Power:
        return power(formula, content);
    case Operation::Call:
        return call(formula, content);
    default:
        return leaf(formula, content);
    }
}

} // namespace gradeline
