#include "ui/sheet/working_blocks.h"

#include "engine/model/standard.h"
#include "engine/wording/printed_working.h"
#include "ui/sheet/math_box.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Returns the result as later steps use it, and also in the user's unit if that differs.
MathBox resultPart(const PrintedStep& step, const Formatter& formatter, const MathSetter& setter) {
    QString text;
    for (const PrintedValue& value : step.values) {
        text += " = " + formatter.number(value.number, Formatter::inputDigits);

        const QString unit = formatter(value.unit->symbol);
        if (step.result.term->kind != Kind::Slope && !unit.isEmpty())
            text += ' ' + unit;
    }

    const bool endsInUsersUnit = &formatter.units.of(*step.result.term) == step.values.back().unit;
    if (!endsInUsersUnit)
        text += " = " + formatter.measure(step.result);
    return setter.text(text);
}

/// Wraps the parts of a step into lines of this width. A further line starts under the first equals sign.
MathBox wrapStepParts(const MathBox& symbol, const std::vector<MathBox>& parts, double width) {
    MathBox all;
    MathBox line = symbol;
    const auto endLine = [&] {
        const double baseline = all.words.empty() ? 0.0 : all.descent + line.ascent + 2.5;
        all.place(line, {0.0, baseline});
        line = {symbol.width};
    };

    for (const MathBox& part : parts) {
        const bool isFirst = &part == &parts.front();
        if (!isFirst && line.width + part.width > width)
            endLine();
        line += part;
    }
    endLine();
    return all;
}

Block stepBlock(const PrintedStep& step, const Formatter& formatter, const BlockMaker& maker) {
    constexpr double padding = 3.5;
    const MathSetter setter(formatter, maker.pixelSize);
    const double labelWidth = std::min(0.21 * maker.width, 15.0 * maker.pixelSize);
    const double room = maker.width - labelWidth - 4.0;
    const MathBox symbol = setter.symbol(*step.result.term);

    std::vector<MathBox> parts;
    if (step.formula) {
        for (const auto content : {MathSetter::Content::Symbols, MathSetter::Content::Numbers})
            parts.push_back(setter.text(QStringLiteral(" = ")) + setter.formula(*step.formula, content));
    }
    parts.push_back(resultPart(step, formatter, setter));
    if (!step.remark.empty()) {
        for (const QString& line : wrappedLines(formatter(step.remark), maker.font(), room - symbol.width - 20.0))
            parts.push_back(setter.text("    " + line));
    }
    const MathBox math = wrapStepParts(symbol, parts, room);

    // A formula that is too wide even on a line of its own is set smaller.
    const double scale = std::min(1.0, room / math.width);
    const double mathHeight = (math.ascent + math.descent) * scale + 2.0 * padding;

    const Block label = BlockMaker{maker.width, maker.pixelSize - 1, maker.colours}.row(
        {{.text = formatter(step.result.term->label), .width = labelWidth, .ink = maker.colours.muted}}, false);
    const double labelTop =
        std::max(0.0, std::min(padding + math.ascent * scale - maker.pixelSize + 0.4, mathHeight - label.height));
    const double height = std::max(labelTop + label.height, mathHeight);

    const auto paint = [=](const Canvas& canvas) {
        label.paintAt(canvas, {0.0, labelTop});

        QPainter& painter = canvas.painter();
        painter.setPen(QPen(maker.colours.grid, 0.7));
        painter.drawLine(QLineF(0.0, height, maker.width, height));

        painter.translate(labelWidth + 2.0, padding);
        painter.scale(scale, scale);
        painter.setPen(maker.colours.ink);
        math.paint(painter, {0.0, math.ascent});
    };
    return {height, paint};
}

} // namespace

Blocks workingBlocks(const Result& result, const Formatter& formatter, const BlockMaker& maker) {
    return workingBlocks(result.standard->explain(result), formatter, maker);
}

Blocks workingBlocks(const Working& working, const Formatter& formatter, const BlockMaker& maker) {
    Text units = Text::tr("The numbers put in are in metres, seconds and kilograms, and slopes are plain ratios.");
    if (formatter.units.system == UnitSystem::Us)
        units = Text::tr("The numbers put in are in feet, seconds and slugs, and slopes are plain ratios.");

    Blocks blocks = maker.paragraph(formatter(units), maker.colours.muted);
    blocks.back().keepWithNext = true;

    for (const PrintedStep& step : printedWorking(working, formatter.units.system))
        blocks.push_back(stepBlock(step, formatter, maker));
    return blocks;
}

} // namespace gradeline
