#pragma once

#include "engine/model/formula.h"
#include "engine/wording/formatter.h"

#include <QFont>
#include <QPainter>
#include <QPainterPath>

#include <vector>

namespace gradeline {

/// A MathBox is a typeset part of a formula. Its origin is at its left end, on the baseline.
struct MathBox {
    struct Word {
        QPointF at;
        QString text;
        QFont font;
    };

    double width = 0.0;
    double ascent = 0.0;
    double descent = 0.0;
    std::vector<Word> words{};
    QPainterPath lines{}; ///< These are the fraction bars, root signs and tall brackets.

    /// Adds another box with its origin at a place, and grows to hold it.
    void place(const MathBox& other, QPointF at);
    MathBox& operator+=(const MathBox& other);
    /// Paints the box in the colour of the painter's pen.
    void paint(QPainter& painter, QPointF origin) const;
};

MathBox operator+(MathBox left, const MathBox& right);

/// Typesets formulas with real fractions, roots and indices.
class MathSetter {
public:
    enum class Content { Symbols, Numbers };

    /// It keeps a reference to the formatter.
    MathSetter(const Formatter& formatter, int pixelSize);

    [[nodiscard]] MathBox text(const QString& words) const;
    [[nodiscard]] MathBox symbol(const Term& term) const;
    [[nodiscard]] MathBox formula(const Formula& formula, Content content) const;

private:
    [[nodiscard]] MathSetter smaller() const;
    [[nodiscard]] MathBox letters(const QString& symbol) const;
    [[nodiscard]] MathBox leaf(const Formula& formula, Content content) const;
    [[nodiscard]] MathBox operand(const Formula& formula, Content content, int minimumRank) const;
    [[nodiscard]] MathBox fraction(const MathBox& above, const MathBox& below) const;
    [[nodiscard]] MathBox power(const Formula& formula, Content content) const;
    [[nodiscard]] MathBox call(const Formula& formula, Content content) const;
    [[nodiscard]] MathBox bracketed(const MathBox& inner) const;
    [[nodiscard]] int rankOf(const Formula& formula, Content content) const;
    [[nodiscard]] int rankOfLeaf(const Measure& measure, Content content) const;

    const Formatter& m_formatter;
    QFont m_font;
    bool m_inIndex = false;
};

} // namespace gradeline
