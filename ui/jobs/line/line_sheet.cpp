#include "ui/jobs/line/line_sheet.h"

#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/line/line_table.h"
#include "engine/jobs/line/section/scaled_section.h"
#include "engine/lines/line_description.h"
#include "engine/sewers/design_flow.h"
#include "engine/wording/error_text.h"
#include "engine/wording/table_text.h"
#include "engine/wording/utf8.h"
#include "engine/wording/verdict_text.h"
#include "ui/charts/drawing_painter.h"
#include "ui/sheet/result_blocks.h"
#include "ui/sheet/title_blocks.h"
#include "ui/sheet/working_blocks.h"

#include <boost/range/adaptor/reversed.hpp>

#include <QPainter>

namespace gradeline {
namespace {

QString namedText(const QString& name, const QString& text, const Formatter& formatter) {
    return formatter(named(name.toStdString(), text.toStdString()));
}

/// Joins two columns of blocks into one block. The second column starts at this distance from the left.
Block sideBySide(const Blocks& left, const Blocks& right, double start) {
    return {std::max(heightOf(left), heightOf(right)), [=](const Canvas& canvas) {
                paintBlocks(canvas, left, {});
                paintBlocks(canvas, right, {start, 0.0});
            }};
}

constexpr double gapBelowSection = 12.0;

double heightOfSections(const std::vector<ScaledSection>& sections) {
    double sum = 0.0;
    for (const ScaledSection& section : sections)
        sum = sum + section.height + gapBelowSection;
    return sum;
}

/// Makes the parts of one line's sheet.
class LineSheet {
public:
    LineSheet(const Calculation& calculation, const DesignedLine& line, const Formatter& formatter,
              const BlockMaker& page)
        : m_calculation(calculation), m_line(line),
          m_formatter(formatter), m_maker{page.width, page.pixelSize - 1, page.colours, page.pageHeight} {}

    [[nodiscard]] Blocks answer() const {
        const Findings& all = m_line.verdict.all;
        const QColor shade = tinted(Qt::black, Qt::white, 0.07F);
        const double half = m_maker.width / 2.0;
        const QColor verdictInk = all.verdict() == Verdict::Failed ? m_maker.colours.bad : QColor();

        const TextCell summary{.text = lineText(m_line, m_formatter), .width = half, .bold = true, .fill = shade};
        const TextCell verdict{.text = verdictWithWarnings(all, m_formatter),
                               .width = half,
                               .alignment = Qt::AlignRight,
                               .bold = true,
                               .ink = verdictInk,
                               .fill = shade};
        const Block gap{3.0};
        return {gap, BlockMaker{m_maker.width, 13}.row({summary, verdict}, false), gap};
    }

    /// Returns the method, the common inputs with the defaults that were taken, and the roughness.
    [[nodiscard]] Blocks inputs(const Catalogue& catalogue) const {
        const Description& description = m_calculation.description();
        std::vector<Error> none;
        const Inputs common = activeInputs(m_calculation, none);

        QStringList parts;
        for (const Slot& slot : description.parts) {
            for (const Field* field : m_calculation.activeFields(slot)) {
                const QString text = commonText(slot, *field, common, catalogue);
                if (!text.isEmpty())
                    parts += namedText(m_formatter(field->term->label), text, m_formatter);
            }
        }

        parts += roughnessesTaken(common);
        if (const Result* sample = lastResult()) {
            for (const ValueLine& line : constantLines(*sample, m_formatter))
                parts += m_formatter.symbol(*line.term) + " = " + line.value;
        }

        Blocks blocks = m_maker.paragraph(methodText(description, m_formatter));
        blocks += m_maker.paragraph(parts.join(QStringLiteral(" · ")));
        blocks += rowInputs();
        return blocks;
    }

    [[nodiscard]] Blocks table() const {
        const PipeTable reaches = lineTable(m_line, m_formatter, TableDetail::Paper);
        const bool hasManyColumns = reaches.table.columns.size() > 17;
        const BlockMaker small{m_maker.width, m_maker.pixelSize - (hasManyColumns ? 2 : 1)};
        Blocks blocks{{4.0}};
        blocks += small.table(reaches.texts(), numericColumns(reaches.table));

        QStringList symbols;
        for (const Term* column : reaches.table.columns) {
            if (!column->symbol.empty())
                symbols += m_formatter.symbol(*column) + u'\u00A0' + m_formatter(column->label);
        }

        const BlockMaker legend{m_maker.width, m_maker.pixelSize - 2};
        blocks += legend.paragraph(symbols.join(QStringLiteral(" · ")), m_maker.colours.muted);
        return blocks;
    }

    /// Returns the closest check of each kind. Beside them is the working of the last flow that comes from people or
    /// rain.
    [[nodiscard]] Block checks(bool withWorking) const {
        const DesignedReach* workedReach = withWorking ? lastReachWithLoad() : nullptr;
        const BlockMaker left{(workedReach ? 0.56 : 1.0) * m_maker.width, m_maker.pixelSize - 1};
        const Blocks closest = closestChecks(left);

        Blocks working;
        if (workedReach)
            working = designFlowWorking(*workedReach, {0.42 * m_maker.width, left.pixelSize});
        return sideBySide(closest, working, 0.58 * m_maker.width);
    }

    /// Returns every fault, failed check, open item and warning, with its reaches.
    [[nodiscard]] Blocks findings() const {
        Blocks blocks;
        const auto add = [&](const QString& sign, const QString& place, const QString& text, const QColor& ink) {
            blocks.push_back(m_maker.row({{.text = sign, .width = 16.0, .bold = true, .ink = ink},
                                          {.text = place + " · " + text, .width = m_maker.width - 16.0, .ink = ink}},
                                         false));
        };

        for (const DesignedReach& reach : m_line.reaches) {
            if (reach.error)
                add(verdictSign(Verdict::Failed), toQt(reach.name()),
                    errorText(*reach.error, m_formatter, &m_calculation.description()), m_maker.colours.bad);
        }
        for (const LineFinding& finding : lineFindings(m_line, m_formatter))
            add(finding.line.sign(), reachNames(m_line, finding.reaches, m_formatter),
                lineText(finding.line, m_formatter), finding.line.check ? m_maker.colours.bad : QColor());

        if (!m_calculation.notes.isEmpty())
            blocks += m_maker.paragraph(namedText(m_formatter(Text::tr("Notes")), m_calculation.notes, m_formatter));
        return blocks;
    }

    [[nodiscard]] Blocks sections() const {
        const QFont font = paperFont(m_maker.pixelSize - 1);
        constexpr double pixelsPerMetre = pixelsPerInch / 0.0254;
        const DrawingDevice device{
            pixelsPerMetre, 1.25 * font.pixelSize(),
            [metrics = QFontMetricsF(font)](const QString& text) { return metrics.horizontalAdvance(text); }};

        Blocks blocks;
        for (const ScaledSection& section : drawSections(device)) {
            const auto paint = [drawing = section.drawing, font, colours = m_maker.colours](const Canvas& canvas) {
                canvas.painter().setFont(font);
                paintDrawing(canvas.painter(), drawing, colours);
            };
            blocks.push_back({section.height + gapBelowSection, paint});
        }

        return blocks;
    }

private:
    /// Draws the long sections at the greatest height at which all fit on one page. If there is no such height, two
    /// of them share each page.
    [[nodiscard]] std::vector<ScaledSection> drawSections(const DrawingDevice& device) const {
        const auto drawAt = [&](double shareOfPage) {
            return sectionsOnPaper(m_line, {m_maker.width, shareOfPage * m_maker.pageHeight}, device, m_formatter);
        };

        std::vector<ScaledSection> twoOnEachPage = drawAt(0.27);
        if (twoOnEachPage.size() > 3)
            return twoOnEachPage;

        for (const double shareOfPage : {0.5, 0.35, 0.27, 0.2}) {
            std::vector<ScaledSection> tried = drawAt(shareOfPage);
            if (!tried.empty() && heightOfSections(tried) < m_maker.pageHeight)
                return tried;
        }
        return twoOnEachPage;
    }

    [[nodiscard]] Blocks closestChecks(const BlockMaker& maker) const {
        Blocks blocks{maker.heading(m_formatter(Text::tr("Checks, each where it is closest to its limit")))};

        QStringList listedTitles;
        for (const VerdictLine& line : verdictLines(m_line.verdict.all, m_formatter)) {
            // The check that stands for a reach without a result has no source. That reach is listed in the findings.
            if (!line.check || line.check->source.empty() || listedTitles.contains(line.title))
                continue;

            listedTitles += line.title;
            blocks.push_back(checkRow(line, maker));
        }

        const QStringList footnotes = sourceFootnotes(m_line.verdict.all, m_formatter);
        if (!footnotes.isEmpty())
            blocks += maker.paragraph(footnotes.join(QStringLiteral("    ")), maker.colours.muted);
        return blocks;
    }

    [[nodiscard]] Block checkRow(const VerdictLine& line, const BlockMaker& maker) const {
        const Check& check = *line.check;
        const QString comparison = (m_formatter.symbol(*check.value.term) + u' ' + line.comparison).trimmed();
        const QColor ink = line.sign() == verdictSign(Verdict::Failed) ? maker.colours.bad : QColor();

        return maker.row({{line.title, 0.29 * maker.width},
                          {placeOf(check), 0.15 * maker.width},
                          {comparison, 0.26 * maker.width},
                          {citedSource(check, m_formatter), 0.27 * maker.width},
                          {line.sign(), 0.03 * maker.width, Qt::AlignLeft, true, ink}});
    }

    [[nodiscard]] Blocks designFlowWorking(const DesignedReach& reach, const BlockMaker& maker) const {
        Working steps(reach.result.value().values);
        explainDesignFlow(steps, reach.result.value());

        Blocks blocks{maker.heading(namedText(m_formatter(Text::tr("Design flow")), toQt(reach.name()), m_formatter))};
        blocks += workingBlocks(steps, m_formatter, maker);
        return blocks;
    }

    [[nodiscard]] const DesignedReach* lastReachWithLoad() const {
        for (const std::size_t index : boost::adaptors::reverse(m_line.order)) {
            const DesignedReach& reach = m_line.reaches[index];
            if (reach.result && hasLoad(reach.result->inputs))
                return &reach;
        }
        return nullptr;
    }

    [[nodiscard]] const Result* lastResult() const {
        for (const DesignedReach& reach : boost::adaptors::reverse(m_line.reaches)) {
            if (reach.result)
                return &reach.result.value();
        }
        return nullptr;
    }

    /// Returns every roughness that a material or a kind of sewer gave, since it may depend on the size and the shape.
    [[nodiscard]] QStringList roughnessesTaken(const Inputs& common) const {
        const auto& assumed = m_calculation.description().assumed;
        if (assumed.empty() || common.has(*assumed.front()))
            return {};

        const Term& roughness = *assumed.front();
        QStringList values;
        for (const DesignedReach& reach : m_line.reaches) {
            if (!reach.result)
                continue;
            const auto value = reach.result->values.si(roughness);
            if (!value)
                continue;

            QString text = m_formatter.symbol(roughness) + " = " + m_formatter.measure({&roughness, *value});
            if (const Choice* material = reach.result->material)
                text += " (" + m_formatter(material->label) + ')';
            values += text;
        }

        values.removeDuplicates();
        return values;
    }

    [[nodiscard]] QString placeOf(const Check& check) const {
        const auto checkIndex = static_cast<std::size_t>(&check - m_line.verdict.all.checks.data());
        const std::size_t reachIndex = m_line.verdict.checkReaches[checkIndex];
        return toQt(m_line.reaches[reachIndex].name());
    }

    /// Returns the name of the series that was chosen, or else of the one that the design used.
    [[nodiscard]] QString seriesText(const Inputs& common, const Catalogue& catalogue) const {
        const Result* sample = lastResult();
        SeriesPointer series;
        if (common.has(key::series))
            series = catalogue.find(common.choice(key::series));
        else if (sample && sample->pipe.size)
            series = sample->pipe.series;

        if (!series)
            return {};
        return m_formatter(series->name);
    }

    [[nodiscard]] QString commonText(const Slot& slot, const Field& field, const Inputs& common,
                                     const Catalogue& catalogue) const {
        const Term& term = *field.term;
        if (&term == &key::series)
            return seriesText(common, catalogue);

        if (common.has(term)) {
            if (&term == &key::waive)
                return {};
            return fieldText(field, common, m_formatter);
        }

        // The field was left empty, so its default is shown.
        if (!slot.group.empty() || field.usual == 0.0)
            return {};

        const Result* sample = lastResult();
        if (sample && sample->assumed.has(term))
            return fieldText(field, sample->assumed, m_formatter);
        if (field.usual)
            return m_formatter.measure({&term, *field.usual});
        if (field.choices.empty())
            return {};
        return m_formatter(field.choices.front().label);
    }

    /// Returns the inputs of single rows that the table has no column for.
    [[nodiscard]] Blocks rowInputs() const {
        constexpr std::array<const Term*, 10> inTable{
            &key::length, &key::size,           &key::diameter,         &key::width,          &key::slope,
            &key::flow,   &key::upstreamInvert, &key::downstreamInvert, &key::upstreamGround, &key::downstreamGround};

        std::vector<Error> none;
        QStringList parts;
        for (const LineReach& reach : lineOf(m_calculation, none).reaches) {
            QStringList own;
            for (const auto& [term, value] : reach.inputs.all()) {
                const Field* field = m_calculation.description().findField(*term);
                const bool isInTable =
                    std::ranges::count(inTable, term) > 0 || term == &key::population || term == &key::catchment;
                if (field && !isInTable)
                    own += m_formatter(term->label) + u' ' + fieldText(*field, reach.inputs, m_formatter);
            }

            if (!own.isEmpty())
                parts += namedText(toQt(reach.from + " – " + reach.to), own.join(QStringLiteral(", ")), m_formatter);
        }

        if (parts.isEmpty())
            return {};
        return m_maker.paragraph(parts.join(QStringLiteral(" · ")));
    }

    const Calculation& m_calculation;
    const DesignedLine& m_line;
    const Formatter& m_formatter;
    BlockMaker m_maker;
};

} // namespace

Blocks lineSheet(const SheetContent& content, const DesignedLine& line) {
    const Project& project = content.project;
    const Formatter& formatter = content.formatter;
    const BlockMaker& page = content.page;
    const LineSheet sheet(content.calculation, line, formatter, page);

    const QString heading = formatter(content.calculation.unknown().label);
    Blocks blocks{titleBlock(heading, project.title, content.logo, content.name, formatter, page)};
    blocks += sheet.answer();
    blocks += sheet.inputs(content.catalogue);
    blocks += sheet.table();
    blocks.push_back(sheet.checks(project.withWorking));
    blocks += sheet.findings();
    blocks.back().keepWithNext = true; // Signatures never stand alone on a page.
    blocks.push_back(signatureBlock(project.title, formatter, page));

    Blocks sections = sheet.sections();
    if (!sections.empty() && heightOf(blocks) <= page.pageHeight)
        sections.front().startsPage = true;
    blocks += sections;
    return blocks;
}

} // namespace gradeline
