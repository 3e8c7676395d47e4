#include "engine/project/lessons.h"

#include "engine/calculations/edits.h"
#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Lesson fullestFlow{
    Text::tr("Why a pipe carries most before it is full"),
    "manning --diameter 300mm --manning-n 0.013 --slope 5‰ --fill 0.5 --rules ten-states --sewer foul",
    "partial-fill",
    {{{.question = Text::tr("How full is a round pipe when it carries the most?"),
       .answers = {Text("81 %"), Text("94 %"), Text("100 %")},
       .right = 1,
       .task = Text::tr("Drag the water up in the chart, until the flow stops growing."),
       .watched = &key::fill,
       .reached = {0.92, 0.955},
       .solution = "--fill 0.938",
       .why = Text::tr("The flow is greatest at 94 % of the height, where it is 7.6 % above that of the full pipe. The "
                       "velocity has already passed its peak, at 81 %.")},
      {.question = Text::tr("From there to the crown, the flow area grows by less than 3 %. By how much does the "
                            "wetted perimeter grow?"),
       .answers = {Text("3 %"), Text("8 %"), Text("19 %")},
       .right = 2,
       .task = Text::tr("Drag the water right up to the crown, and watch the velocity."),
       .watched = &key::fill,
       .reached = {0.99, 1.0},
       .solution = "--fill 1",
       .why = Text::tr("The last bit of depth wets 19 % more wall, since the wall there is nearly level. Friction "
                       "grows with the wall, so the water slows by more than the area gains, and the flow falls."),
       .figures = {&key::areaRatio, &key::perimeterRatio, &key::velocity}}}}};

constexpr Lesson cleanEggs{
    Text::tr("Why eggs stay clean at low flow"),
    "a110 --shape egg --size 800 --slope 4‰ --roughness 1.5mm --flow 500l/s",
    "shapes",
    {{{.question = Text::tr(
           "These three sections have the same area. In which does a trickle pull hardest at the dirt on the invert?"),
       .answers = {Text::tr("Circle"), Text::tr("Egg 2:3"), Text::tr("Mouth 2:1.5")},
       .right = 1,
       .task = Text::tr("Drag the point down to a tenth of the height, and compare the wall shear stress."),
       .watched = &key::fill,
       .reached = {0.01, 0.11},
       .solution = "--flow 15l/s",
       .why = Text::tr("The narrow invert of the egg keeps a small flow deep. Deep water has more weight for each "
                       "square metre of wall, so it pulls harder.")},
      {.question = Text::tr("And when they are well filled, in which does the water run fastest?"),
       .answers = {Text::tr("Circle"), Text::tr("Egg 2:3"), Text::tr("Mouth 2:1.5")},
       .right = 0,
       .task = Text::tr("Drag the point up to three quarters of the height, and compare the velocities."),
       .watched = &key::fill,
       .reached = {0.7, 0.82},
       .solution = "--flow 1150l/s",
       .why = Text::tr("A circle has the least wall for its area, so it is the best shape for a large flow. The egg "
                       "gives up a little of that to stay clean in dry weather.")}}}};

constexpr Lesson slopeAndSize{
    Text::tr("Why slope matters less than size"),
    "manning --series concrete --size 300 --manning-n 0.013 --slope 5‰",
    "capacity",
    {{{.question = Text::tr("You double the slope of this pipe. By how much does its capacity grow?"),
       .answers = {Text("41 %"), Text("100 %"), Text("300 %")},
       .right = 0,
       .task = Text::tr("Click on the line of DN 300 at a slope of 10 ‰."),
       .watched = &key::fullFlow,
       .reached = {0.09, 0.104},
       .solution = "--size 300 --slope 10‰",
       .why = Text::tr("Friction grows with the square of the velocity, so the flow grows only with the square root of "
                       "the slope. Twice the fall means much deeper trenches, for 41 % more.")},
      {.question = Text::tr("You keep the slope and double the size instead. By how much does the capacity grow now?"),
       .answers = {Text("100 %"), Text("300 %"), Text("535 %")},
       .right = 2,
       .task = Text::tr("Click on the line of DN 600 at a slope of 5 ‰."),
       .watched = &key::fullFlow,
       .reached = {0.4, 0.47},
       .solution = "--size 600 --slope 5‰",
       .why = Text::tr("The area is four times as large, and the water runs 59 % faster as well, with half as much "
                       "wall for its area. To carry as much in the small pipe would take 40 times the slope.")}}}};

constexpr Lesson moodyZones{
    Text::tr("The zones of the Moody chart"),
    "colebrook --diameter 500mm --velocity 0.002m/s --roughness 2mm",
    "moody",
    {{{.question = Text::tr("This flow is laminar. You double its velocity. What does the friction factor do?"),
       .answers = {Text::tr("It halves"), Text::tr("It stays the same"), Text::tr("It doubles")},
       .right = 0,
       .task = Text::tr("Drag the point to a Reynolds number of about 1500."),
       .watched = &key::reynolds,
       .reached = {1300.0, 1800.0},
       .solution = "--velocity 0.004m/s",
       .why = Text::tr("In laminar flow the factor is 64/Re. The layers of water slide over each other, and the "
                       "roughness of the wall does not matter at all.")},
      {.question =
           Text::tr("The flow is now very fast. You double its velocity again. What does the friction factor do?"),
       .answers = {Text::tr("It halves"), Text::tr("It stays the same"), Text::tr("It doubles")},
       .right = 1,
       .task = Text::tr("Drag the point beyond a Reynolds number of a million."),
       .watched = &key::reynolds,
       .reached = {1e6, 1e9},
       .solution = "--velocity 3m/s",
       .why = Text::tr("The bumps of the wall now stand clear of its thin viscous layer, so only the roughness counts. "
                       "Between these two zones, both the roughness and the Reynolds number do.")}}}};

constexpr Lesson criticalFlow{
    Text::tr("What happens at Fr = 1"),
    "manning --diameter 600mm --manning-n 0.013 --slope 1‰ --flow 150l/s",
    "specific-energy",
    {{{.question =
           Text::tr("The same flow runs in a pipe that is laid steeper and steeper. What does its specific energy do?"),
       .answers = {Text::tr("It keeps falling"), Text::tr("It falls, then rises"), Text::tr("It keeps rising")},
       .right = 1,
       .task = Text::tr("Drag the point down to the nose of the curve."),
       .watched = &key::froude,
       .reached = {0.9, 1.1},
       .solution = "--slope 3.9‰",
       .why = Text::tr("At first the water loses more depth than it gains in velocity head. At the nose, Fr = 1, it "
                       "has the least energy that can carry it, and the smallest disturbance moves its surface far.")},
      {.question = Text::tr("You lay the pipe steeper still. What does the critical depth do?"),
       .answers = {Text::tr("It falls"), Text::tr("It stays the same"), Text::tr("It rises")},
       .right = 1,
       .task = Text::tr("Drag the point on along the lower branch, beyond a Froude number of 2."),
       .watched = &key::froude,
       .reached = {2.0, 100.0},
       .solution = "--slope 25‰",
       .why = Text::tr("The critical depth depends only on the flow and the section, so the curve has not moved. The "
                       "slope decides only where on it the water runs.")}}}};

constexpr Lesson fittedFormulas{
    Text::tr("Where the fitted formulas leave Colebrook"),
    "hazen-williams --diameter 1000mm --velocity 1m/s --hazen-williams-c 140",
    "moody",
    {{{.question = Text::tr("At this ordinary velocity, Hazen-Williams agrees with Colebrook. How much loss does it "
                            "give for a very fast flow?"),
       .answers = {Text::tr("Too much"), Text::tr("About the same"), Text::tr("Too little")},
       .right = 2,
       .task = Text::tr("Drag the point beyond a Reynolds number of five million."),
       .watched = &key::reynolds,
       .reached = {5e6, 1e9},
       .solution = "--velocity 8m/s",
       .why = Text::tr("The formula is a straight line in this chart, so it goes on falling where Colebrook’s curve "
                       "levels out. Too little loss is the unsafe side.")},
      {.question = Text::tr("And how much does it give for a very slow flow?"),
       .answers = {Text::tr("Too much"), Text::tr("About the same"), Text::tr("Too little")},
       .right = 2,
       .task = Text::tr("Drag the point below a Reynolds number of ten thousand."),
       .watched = &key::reynolds,
       .reached = {1.0, 1e4},
       .solution = "--velocity 0.01m/s",
       .why = Text::tr("A straight line can follow a curve only over a short stretch. Every fitted formula has such a "
                       "range, which is why Gradeline states its deviation from Colebrook.")}}}};

constexpr Lesson waterHammer{
    Text::tr("Why a slow valve can still hammer"),
    "colebrook --diameter 300mm --flow 50l/s --static-head -100m --profile 0m:-85m;1500m:-100m --surge-wall 6mm "
    "--elastic-modulus 210GPa --closure-time 0.5s --valve gate",
    "water-hammer",
    {{{.question = Text::tr("This valve shuts in half a second, and the head rises by about 85 m. You shut it four "
                            "times as slowly. How much is left of the rise?"),
       .answers = {Text::tr("A quarter"), Text::tr("A half"), Text::tr("All of it")},
       .right = 2,
       .task = Text::tr("Play the wave, and see how long it takes to come back. Then type a closure time of 2 s."),
       .watched = &key::closureTime,
       .reached = {1.5, 2.5},
       .solution = "--closure-time 2s",
       .why = Text::tr("Relief comes only when the wave is back from the reservoir, after 2.5 s. Until then every bit "
                       "of velocity that the valve stops becomes head: a·v/g, Joukowsky’s rise."),
       .figures = {&key::surgeRise}},
      {.question = Text::tr(
           "For 20 s, Michaud’s formula gives an eighth of that rise. How much does this gate valve really give?"),
       .answers = {Text::tr("An eighth"), Text::tr("A half"), Text::tr("All of it")},
       .right = 2,
       .task = Text::tr("Type a closure time of 20 s, and see when the head starts to rise."),
       .watched = &key::closureTime,
       .reached = {15.0, 30.0},
       .solution = "--closure-time 20s",
       .why = Text::tr("The formula assumes that the flow falls evenly. A gate hardly slows the water until it is "
                       "nearly shut, and then stops it within the last second or two. That is still a sudden closure."),
       .figures = {&key::surgeHead, &key::surgeRise}}}}};

} // namespace

std::span<const Lesson> lessons() {
    static constexpr std::array all{fullestFlow,  cleanEggs,      slopeAndSize, moodyZones,
                                    criticalFlow, fittedFormulas, waterHammer};
    return all;
}

bool LessonStep::isDoneBy(const Result& result) const {
    const auto value = result.values.si(*watched);
    return value && reached.holds(*value);
}

Calculation Lesson::calculation() const {
    Calculation made = calculationFrom(call);
    made.name = QString::fromUtf8(title.source());
    made.sheetViews = {std::string(view)};
    return made;
}

const Lesson* lessonOf(const Calculation& calculation) {
    const std::string name = calculation.name.toStdString();
    const auto found =
        std::ranges::find_if(lessons(), [&](const Lesson& lesson) { return name == lesson.title.source(); });
    return found == lessons().end() ? nullptr : &*found;
}

Inputs solutionOf(const Lesson& lesson, const LessonStep& step) {
    return readOptions(lesson.calculation().description(), optionsIn(step.solution)).inputs;
}

} // namespace gradeline
