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

#include <QPainter>

#include <numeric>

namespace gradeline {
namespace {

QString namedText(const QString& name, const QString& text, const Formatter& formatter) {
    return formatter(named(name.toStdString(), text.toStdString()));
}

/// Two runs of blocks as one, the second starting at this distance from the left.
Block sideBySide(const Blocks& left, const Blocks& right, double start) {
    return {std::max(heightOf(left), heightOf(right)), [=](const Canvas& canvas) {
                paintBlocks(canvas, left, {});
                paintBlocks(canvas, right, {start, 0.0});
            }};
}

/// The parts of one line's sheet.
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
        return {{3.0},
                BlockMaker{m_maker.width, 13}.row(
                    {{.text = lineText(m_line, m_formatter), .width = half, .bold = true, .fill = shade},
                     {verdictWithWarnings(all, m_formatter), half, Qt::AlignRight, true,
                      all.verdict() == Verdict::Failed ? m_maker.colours.bad : QColor(), shade}},
                    false),
                {3.0}};
    }

    /// The method, the common inputs with the defaults that were taken, and the roughness.
    [[nodiscard]] Blocks inputs(const Catalogue& catalogue) const {
        const Description& description = m_calculation.description();
        std::vector<Error> none;
        const Inputs common = activeInputs(m_calculation, none);
        QStringList parts;
        for (const Slot& slot : description.parts) {
            for (const Field* field : m_calculation.activeFields(slot)) {
                if (const QString text = commonText(slot, *field, common, catalogue); !text.isEmpty())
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
        return blocks += rowInputs();
    }

    [[nodiscard]] Blocks table() const {
        const PipeTable made = lineTable(m_line, m_formatter, TableDetail::Paper);
        const BlockMaker small{m_maker.width, m_maker.pixelSize - (made.table.columns.size() > 17 ? 2 : 1)};
        Blocks blocks{{4.0}};
        blocks += small.table(made.texts(), numericColumns(made.table));
        QStringList symbols;
        for (const Term* column : made.table.columns) {
            if (!column->symbol.empty())
                symbols += m_formatter.symbol(*column) + u'\u00A0' + m_formatter(column->label);
        }
        return blocks += BlockMaker{m_maker.width, m_maker.pixelSize - 2}.paragraph(symbols.join(QStringLiteral(" · ")),
                                                                                    m_maker.colours.muted);
    }

    /// The closest check of each kind, and beside them the working of the last flow that comes from people or rain.
    [[nodiscard]] Block checks(bool withWorking) const {
        const auto last = std::find_if(m_line.order.rbegin(), m_line.order.rend(), [&](std::size_t index) {
            return m_line.reaches[index].result && hasLoad(m_line.reaches[index].result->inputs);
        });
        const bool worked = withWorking && last != m_line.order.rend();
        const BlockMaker left{(worked ? 0.56 : 1.0) * m_maker.width, m_maker.pixelSize - 1};
        Blocks closest{left.heading(m_formatter(Text::tr("Checks, each where it is closest to its limit")))};
        QList<QStringList> rows;
        for (const VerdictLine& line : verdictLines(m_line.verdict.all, m_formatter)) {
            const bool repeated =
                std::ranges::any_of(rows, [&](const QStringList& row) { return row.front() == line.title; });
            if (line.check && !repeated && !line.check->source.empty()) // A reach without a result stands below
                rows.append({line.title, placeOf(*line.check),
                             (m_formatter.symbol(*line.check->value.term) + u' ' + line.comparison).trimmed(),
                             citedSource(*line.check, m_formatter), line.sign()});
        }
        for (const QStringList& row : std::as_const(rows)) {
            const QColor ink = row[4] == verdictSign(Verdict::Failed) ? left.colours.bad : QColor();
            closest.push_back(left.row({{row[0], 0.29 * left.width},
                                        {row[1], 0.15 * left.width},
                                        {row[2], 0.26 * left.width},
                                        {row[3], 0.27 * left.width},
                                        {row[4], 0.03 * left.width, Qt::AlignLeft, true, ink}}));
        }
        if (const QStringList footnotes = sourceFootnotes(m_line.verdict.all, m_formatter); !footnotes.isEmpty())
            closest += left.paragraph(footnotes.join(QStringLiteral("    ")), left.colours.muted);
        Blocks working;
        if (worked) {
            const DesignedReach& reach = m_line.reaches[*last];
            const BlockMaker right{0.42 * m_maker.width, left.pixelSize};
            Working steps(reach.result.value().values);
            explainDesignFlow(steps, reach.result.value());
            working.push_back(
                right.heading(namedText(m_formatter(Text::tr("Design flow")), toQt(reach.name()), m_formatter)));
            working += workingBlocks(steps, m_formatter, right);
        }
        return sideBySide(closest, working, 0.58 * m_maker.width);
    }

    /// Every fault, failed check, open item and warning, with its reaches.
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
        constexpr double gap = 12.0;
        const auto drawnAt = [&](double share) {
            return sectionsOnPaper(m_line, {m_maker.width, share * m_maker.pageHeight}, device, m_formatter);
        };
        // They get the greatest height at which all share a page; if there is none, two share each.
        std::vector<ScaledSection> drawn = drawnAt(0.27);
        for (const double share : {0.5, 0.35, 0.27, 0.2}) {
            std::vector<ScaledSection> tried = drawn.size() > 3 ? std::vector<ScaledSection>() : drawnAt(share);
            const auto addHeight = [](double sum, const ScaledSection& section) { return sum + section.height + gap; };
            if (!tried.empty() && std::accumulate(tried.begin(), tried.end(), 0.0, addHeight) < m_maker.pageHeight) {
                drawn = std::move(tried);
                break;
            }
        }
        Blocks blocks;
        for (const ScaledSection& section : drawn)
            blocks.push_back({section.height + gap,
                              [drawing = section.drawing, font, colours = m_maker.colours](const Canvas& canvas) {
                                  canvas.painter().setFont(font);
                                  paintDrawing(canvas.painter(), drawing, colours);
                              }});
        return blocks;
    }

private:
    [[nodiscard]] const Result* lastResult() const {
        const auto found = std::find_if(m_line.reaches.rbegin(), m_line.reaches.rend(),
                                        [](const DesignedReach& reach) { return reach.result.has_value(); });
        return found == m_line.reaches.rend() ? nullptr : &found->result.value();
    }

    /// Every value that a material or a kind of sewer gave, since it may follow the size and the shape.
    [[nodiscard]] QStringList roughnessesTaken(const Inputs& common) const {
        const auto& assumed = m_calculation.description().assumed;
        QStringList values;
        for (const DesignedReach& reach : m_line.reaches) {
            const auto value = reach.result && !assumed.empty() && !common.has(*assumed.front())
                                   ? reach.result->values.si(*assumed.front())
                                   : std::nullopt;
            if (!value)
                continue;
            const Choice* material = reach.result->material;
            values += m_formatter.symbol(*assumed.front()) + " = " + m_formatter.measure({assumed.front(), *value}) +
                      (material ? " (" + m_formatter(material->label) + ')' : QString());
        }
        values.removeDuplicates();
        return values;
    }

    [[nodiscard]] QString placeOf(const Check& check) const {
        return toQt(m_line
                        .reaches[m_line.verdict
                                     .checkReaches[static_cast<std::size_t>(&check - m_line.verdict.all.checks.data())]]
                        .name());
    }

    [[nodiscard]] QString commonText(const Slot& slot, const Field& field, const Inputs& common,
                                     const Catalogue& catalogue) const {
        const Term& term = *field.term;
        const Result* sample = lastResult();
        if (&term == &key::series) {
            const SeriesPointer usual = sample && sample->pipe.size ? sample->pipe.series : nullptr;
            const SeriesPointer series = common.has(term) ? catalogue.find(common.choice(term)) : usual;
            return series ? m_formatter(series->name) : QString();
        }
        if (common.has(term))
            return &term == &key::waive ? QString() : fieldText(field, common, m_formatter);
        if (!slot.group.empty() || field.usual == 0.0)
            return {};
        if (sample && sample->assumed.has(term))
            return fieldText(field, sample->assumed, m_formatter);
        if (field.usual)
            return m_formatter.measure({&term, *field.usual});
        return field.choices.empty() ? QString() : m_formatter(field.choices.front().label);
    }

    /// What single rows give and the table has no column for.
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
                if (field && std::ranges::count(inTable, term) == 0 && term != &key::population &&
                    term != &key::catchment)
                    own += m_formatter(term->label) + u' ' + fieldText(*field, reach.inputs, m_formatter);
            }
            if (!own.isEmpty())
                parts += namedText(toQt(reach.from + " – " + reach.to), own.join(QStringLiteral(", ")), m_formatter);
        }
        return parts.isEmpty() ? Blocks() : m_maker.paragraph(parts.join(QStringLiteral(" · ")));
    }

    const Calculation& m_calculation;
    const DesignedLine& m_line;
    const Formatter& m_formatter;
    BlockMaker m_maker;
};

} // namespace

Blocks lineSheet(const SheetContent& content, const DesignedLine& line) {
    const Project& project = content.project;
    const Formatter& own = content.formatter;
    const BlockMaker& page = content.page;
    const LineSheet sheet(content.calculation, line, own, page);

    Blocks blocks{
        titleBlock(own(content.calculation.unknown().label), project.title, content.logo, content.name, own, page)};
    blocks += sheet.answer();
    blocks += sheet.inputs(content.catalogue);
    blocks += sheet.table();
    blocks.push_back(sheet.checks(project.withWorking));
    blocks += sheet.findings();
    blocks.back().keepWithNext = true; // Signatures never stand alone on a page
    blocks.push_back(signatureBlock(project.title, own, page));
    Blocks sections = sheet.sections();
    if (!sections.empty() && heightOf(blocks) <= page.pageHeight)
        sections.front().startsPage = true;
    return blocks += sections;
}

} // namespace gradeline
