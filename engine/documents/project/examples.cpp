#include "engine/documents/project/examples.h"

#include "engine/documents/files/series_file.h"
#include "engine/documents/project/edits.h"
#include "engine/standards/registry.h"

#include <QRegularExpression>

#include <array>

namespace gradeline {

Message storedText(const QString& text) {
    const std::string plain = text.toStdString();
    for (const auto examples : {bookExamples(), lessons()}) {
        for (const Example& example : examples) {
            if (plain == example.title.source() || plain == example.lesson.source())
                return plain == example.title.source() ? example.title : example.lesson;
        }
    }
    static const QRegularExpression numbered(QStringLiteral("^Calculation (\\d+)$"));
    if (const auto match = numbered.match(text); match.hasMatch())
        return {Text::tr("Calculation %1"), {match.captured(1).toStdString()}};
    return Message::verbatim(plain);
}

Calculation Example::calculation() const {
    const Standard& standard = standardNamed(method);
    const TypedInputs typed = readOptions(standard.description(), optionsIn(options));
    Calculation made = calculationOf(standard.calculate(typed.inputs, builtInCatalogue()), typed);
    made.name = QString::fromUtf8(title.source());
    made.notes = QString::fromUtf8(lesson.source());
    if (!view.empty())
        made.sheetViews = {std::string(view)};
    return made;
}

std::span<const Example> bookExamples() {
    static constexpr std::array examples{
        Example{Text::tr("FBS: size, running full"), "a110",
                "--flow 2075l/s --slope 3‰ --roughness 1.5mm --max-utilisation 1"},
        Example{Text::tr("FBS: slope"), "a110", "--size 800 --flow 565l/s --roughness 0.75mm --max-utilisation 1"},
        Example{Text::tr("FBS: capacity of an egg"), "a110", "--shape egg --size 1200 --slope 1:250 --roughness 1.5mm"},
        Example{Text::tr("FBS: head loss"), "a110",
                "--size 500 --flow 590l/s --roughness 0.1mm --length 50m --max-utilisation 1"},
        Example{Text::tr("FBS: depth from flow"), "a110", "--size 500 --roughness 0.25mm --slope 4‰ --flow 118l/s"},
        Example{Text::tr("FBS: flow from depth in an egg"), "a110",
                "--shape egg --size 800 --slope 1.25‰ --roughness 1.5mm --depth 360mm"},
        Example{Text::tr("FBS: section values"), "a110", "--size 800 --depth 320mm"},
        Example{Text::tr("KORSIS example 1: size for 25 l/s"), "korsis", "--flow 25l/s --slope 4.5‰"},
        Example{Text::tr("KORSIS example 2: size for 160 l/s"), "korsis", "--flow 160l/s --slope 9‰"},
        Example{Text::tr("KORSIS example 3: flow from fill"), "korsis", "--size 800 --slope 2.3‰ --fill 0.8"},
        Example{Text::tr("Manning: flow from depth"), "manning",
                "--diameter 0.6m --manning-n 0.013 --slope 2.5‰ --depth 0.24m"},
        Example{Text::tr("Manning: depth from flow"), "manning",
                "--diameter 0.2m --manning-n 0.013 --slope 1‰ --flow 10l/s"},
        Example{Text::tr("Manning: an inch size, half full"), "manning",
                "--series ads-inch --size 18 --manning-n 0.013 --slope 0.5% --fill 50%"},
        Example{Text::tr("Ayadi: case study"), "ayadi",
                "--outer-diameter 159mm --wall 3mm --flow 20l/s --roughness 1mm --length 1000m"},
        Example{Text::tr("Shevelev example 1: threaded steel"), "shevelev",
                "--series steel-threaded --size 50 --flow 3l/s --length 150m"},
        Example{Text::tr("Shevelev example 2: welded steel"), "shevelev",
                "--series steel-welded --size 600 --flow 179l/s --length 5km"},
        Example{Text::tr("Shevelev example 2: its economic size"), "shevelev",
                "--series steel-welded --flow 179l/s --economic-factor 0.75 --length 5km"},
        Example{Text::tr("Shevelev example 3: new cast iron"), "shevelev",
                "--series cast-iron --size 500 --material new-cast-iron --flow 260l/s --length 4km"},
        Example{Text::tr("Shevelev example 4: ductile iron"), "colebrook",
                "--series ductile-iron --size 250 --flow 66l/s --roughness 0.1mm --length 2km"},
        Example{Text::tr("Shevelev example 5: plastic"), "shevelev",
                "--series plastic --size 140 --flow 17.5l/s --length 500m"},
        Example{Text::tr("Shevelev example 5: its economic size"), "shevelev",
                "--series plastic --flow 17.5l/s --economic-factor 0.75 --length 500m"},
        Example{Text::tr("Shevelev example 6: glass"), "shevelev",
                "--series glass --size 122 --flow 10l/s --length 500m"},
    };
    return examples;
}

std::span<const Example> lessons() {
    static constexpr std::array list{
        Example{Text::tr("Why a pipe carries most before it is full"), "manning",
                "--diameter 300mm --manning-n 0.013 --slope 5‰ --fill 0.8", "partial-fill",
                Text::tr("Near the crown, a little more depth adds much wall but hardly any area, so friction gains on "
                         "the flow. Try it: raise the fill ratio. At which fill is the flow greatest, and by how much "
                         "does it beat the full pipe?")},
        Example{
            Text::tr("Why eggs stay clean at low flow"), "a110",
            "--shape egg --size 800 --slope 1.5‰ --roughness 1.5mm --flow 8l/s", "shapes",
            Text::tr(
                "The narrow invert of an egg keeps a small flow deep, which gives it more velocity and more shear on "
                "the wall. Try it: raise the flow. From which flow is the circle of the same area the faster one?")},
        Example{Text::tr("The zones of the Moody chart"), "colebrook",
                "--diameter 50mm --velocity 0.03m/s --roughness 0.5mm --length 100m", "moody",
                Text::tr("In laminar flow the friction factor depends only on the Reynolds number, in fully rough flow "
                         "only on the roughness, and between them on both. Try it: double the velocity again and "
                         "again. From which velocity does the factor hardly change any more?")},
        Example{Text::tr("What happens at Fr = 1"), "manning",
                "--diameter 600mm --manning-n 0.013 --slope 2‰ --flow 150l/s", "specific-energy",
                Text::tr("At critical depth a flow has the least energy that can carry it, and a small change of "
                         "energy moves the surface far. Try it: steepen the slope. At which slope does the operating "
                         "point pass the nose of the curve?")},
    };
    return list;
}

} // namespace gradeline
