#include "ui/look/look.h"

#include "ui/look/theme.h"

#include <QApplication>
#include <QFontInfo>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace gradeline {
namespace {

/// A style with the program's own spacing.
class SpacedStyle : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    [[nodiscard]] int pixelMetric(PixelMetric metric, const QStyleOption* option,
                                  const QWidget* widget) const override {
        if (metric >= PM_LayoutLeftMargin && metric <= PM_LayoutBottomMargin)
            return space::wide;
        if (metric == PM_LayoutHorizontalSpacing || metric == PM_LayoutVerticalSpacing)
            return space::usual;
        return QProxyStyle::pixelMetric(metric, option, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox && element != PE_IndicatorItemViewItemCheck)
            return;

        painter->save();
        painter->setPen(Colours::screen().muted);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

QFont fontForType(Type type) {
    QFont font = QApplication::font();
    const int size = QFontInfo(font).pixelSize();

    font.setBold(type != Type::Body && type != Type::Small);
    if (type == Type::Small || type == Type::Heading)
        font.setPixelSize(size - 1);
    if (type == Type::Figure)
        font.setPixelSize(size * 6 / 5);
    if (type == Type::Answer)
        font.setPixelSize(size * 7 / 4);
    if (type == Type::Heading)
        font.setCapitalization(QFont::AllUppercase);
    return font;
}

QStyle* createSpacedStyle(const QString& name) {
    if (name.isEmpty())
        return new SpacedStyle;
    return new SpacedStyle(name);
}

} // namespace gradeline
