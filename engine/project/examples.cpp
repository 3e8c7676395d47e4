#include "engine/project/examples.h"

#include "engine/calculations/edits.h"
#include "engine/jobs/line/line_examples.h"
#include "engine/model/keys.h"
#include "engine/project/lessons.h"

#include <QRegularExpression>

#include <algorithm>

namespace gradeline {

Message storedText(const QString& text) {
    const std::string plain = text.toStdString();
    for (const Example& example : bookExamples()) {
        if (plain == example.title.source())
            return example.title;
    }
    for (const Lesson& lesson : lessons()) {
        if (plain == lesson.title.source())
            return lesson.title;
    }
    if (plain == streetTitle.source())
        return streetTitle;

    static const QRegularExpression numbered(QStringLiteral("^Calculation (\\d+)$"));
    const auto match = numbered.match(text);
    if (match.hasMatch())
        return {Text::tr("Calculation %1"), {match.captured(1).toStdString()}};
    return Message::verbatim(plain);
}

Calculation Example::calculation() const {
    Calculation made = calculationFrom(call);
    made.name = QString::fromUtf8(title.source());
    return made;
}

const Example* exampleOf(const Calculation& calculation) {
    const std::string name = calculation.name.toStdString();
    const auto found =
        std::ranges::find_if(bookExamples(), [&](const Example& example) { return name == example.title.source(); });
    return found == bookExamples().end() ? nullptr : &*found;
}

std::span<const Example> bookExamples() {
    constexpr Text sizeWhenFull =
        Text::tr("Which is the smallest sewer that carries this flow at this slope, if it may run just full?");
    constexpr Text findSlope = Text::tr("How steep must this sewer be laid to carry the flow just full?");
    constexpr Text findCapacity = Text::tr("How much does this sewer carry when it runs full, and how fast?");
    constexpr Text forcedFlow =
        Text::tr("This flow is forced through a full sewer. How much head does it lose along the reach?");
    constexpr Text findDepth = Text::tr("How deep and how fast does this flow run in the sewer?");
    constexpr Text findFlow = Text::tr("The water is seen to stand at this level in the sewer. How much is flowing?");
    constexpr Text findSection = Text::tr(
        "The water stands at this depth. What are the area, the wetted perimeter and the width of its surface?");
    constexpr Text findSize =
        Text::tr("Which sewer carries this flow at this slope within the maximum fill, and how full does it run?");
    constexpr Text findLoss = Text::tr("How much head does this flow lose along the main?");
    constexpr Text economicSize =
        Text::tr("Which size carries this flow at the least cost of pipe and energy together?");

    static constexpr std::array examples{
        Example{Text::tr("FBS: size, running full"),
                "a110 --flow 2075l/s --slope 3‰ --roughness 1.5mm --max-utilisation 1",
                sizeWhenFull,
                {{{&key::size, 1200}}}},
        Example{Text::tr("FBS: slope"),
                "a110 --size 800 --flow 565l/s --roughness 0.75mm --max-utilisation 1",
                findSlope,
                {{{&key::slope, 0.0016}}}},
        Example{Text::tr("FBS: capacity of an egg"),
                "a110 --shape egg --size 1200 --slope 1:250 --roughness 1.5mm",
                findCapacity,
                {{{&key::fullFlow, 3.852}, {&key::fullVelocity, 2.33}}}},
        Example{Text::tr("FBS: head loss"),
                "a110 --size 500 --flow 590l/s --roughness 0.1mm --length 50m --max-utilisation 1",
                forcedFlow,
                {{{&key::headLoss, 0.675}}}},
        Example{Text::tr("FBS: depth from flow"),
                "a110 --size 500 --roughness 0.25mm --slope 4‰ --flow 118l/s",
                findDepth,
                {{{&key::fullFlow, 0.294}, {&key::depth, 0.2195}, {&key::velocity, 1.42}}}},
        Example{Text::tr("FBS: flow from depth in an egg"),
                "a110 --shape egg --size 800 --slope 1.25‰ --roughness 1.5mm --depth 360mm",
                findFlow,
                {{{&key::flow, 0.1214}, {&key::velocity, 0.78}}}},
        Example{Text::tr("FBS: section values"),
                "a110 --size 800 --depth 320mm",
                findSection,
                {{{&key::area, 0.188},
                  {&key::wettedPerimeter, 1.096},
                  {&key::hydraulicRadius, 0.1714},
                  {&key::topWidth, 0.784}}}},
        Example{Text::tr("KORSIS example 1: size for 25 l/s"),
                "korsis --flow 25l/s --slope 4.5‰",
                findSize,
                {{{&key::size, 250}, {&key::fill, 0.6}, {&key::velocity, 1.09}}}},
        Example{Text::tr("KORSIS example 2: size for 160 l/s"),
                "korsis --flow 160l/s --slope 9‰",
                findSize,
                {{{&key::size, 400}, {&key::fill, 0.7}, {&key::velocity, 2.3}}}},
        Example{Text::tr("KORSIS example 3: flow from fill"), "korsis --size 800 --slope 2.3‰ --fill 0.8", findFlow},
        Example{Text::tr("Manning: flow from depth"),
                "manning --diameter 0.6m --manning-n 0.013 --slope 2.5‰ --depth 0.24m",
                findFlow,
                {{{&key::flow, 0.1034572}}}},
        Example{Text::tr("Manning: depth from flow"),
                "manning --diameter 0.2m --manning-n 0.013 --slope 1‰ --flow 10l/s",
                findDepth,
                {{{&key::depth, 0.1578279}}}},
        Example{Text::tr("Manning: an inch size, half full"),
                "manning --series ads-inch --size 18 --manning-n 0.013 --slope 0.5% --fill 50%", findFlow},
        Example{Text::tr("Ayadi: case study"),
                "ayadi --outer-diameter 159mm --wall 3mm --flow 20l/s --roughness 1mm --length 1000m",
                findLoss,
                {{{&key::headLoss, 13.36}}}},
        Example{Text::tr("Shevelev example 1: threaded steel"),
                "shevelev --series steel-threaded --size 50 --flow 3l/s --length 150m",
                findLoss,
                {{{&key::headLoss, 14.96}}}},
        Example{Text::tr("Shevelev example 2: welded steel"),
                "shevelev --series steel-welded --size 600 --flow 179l/s --length 5km",
                findLoss,
                {{{&key::headLoss, 4.05}}}},
        Example{Text::tr("Shevelev example 2: its economic size"),
                "shevelev --series steel-welded --flow 179l/s --economic-factor 0.75 --length 5km",
                economicSize,
                {{{&key::size, 400}}}},
        Example{Text::tr("Shevelev example 3: new cast iron"),
                "shevelev --series cast-iron --size 500 --material new-cast-iron --flow 260l/s --length 4km",
                findLoss,
                {{{&key::headLoss, 16.58}}}},
        Example{Text::tr("Shevelev example 4: ductile iron"),
                "colebrook --series ductile-iron --size 250 --flow 66l/s --roughness 0.1mm --length 2km",
                findLoss,
                {{{&key::headLoss, 13.15}}}},
        Example{Text::tr("Shevelev example 5: plastic"),
                "shevelev --series plastic --size 140 --flow 17.5l/s --length 500m",
                findLoss,
                {{{&key::headLoss, 12.55}}}},
        Example{Text::tr("Shevelev example 5: its economic size"),
                "shevelev --series plastic --flow 17.5l/s --economic-factor 0.75 --length 500m",
                economicSize,
                {{{&key::size, 160}}}},
        Example{Text::tr("Shevelev example 6: glass"),
                "shevelev --series glass --size 122 --flow 10l/s --length 500m",
                findLoss,
                {{{&key::headLoss, 9.15}}}},
    };
    return examples;
}

} // namespace gradeline
