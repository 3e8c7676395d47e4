#pragma once

#include "engine/model/choice_table.h"
#include "engine/shared/fields.h"

// These functions give the pipe of any calculation its fields, its values and its step of the working.
namespace gradeline {

const ChoiceTable<Shape>& shapeTable();
/// The choices are in the order of Shape.
const std::vector<Choice>& shapeChoices();

/// Returns the shapes that a series can have.
const ChoiceTable<Shape>& seriesShapeTable();
Slot pipeSlot();
/// Returns the slots for the pipe of a sewer, which may have any shape.
std::vector<Slot> sewerPipeSlots();
Field sedimentField();

/// Returns the pipe that the inputs name. Its bore is zero if they leave it to be found.
Pipe pipeOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue);
/// Returns whether the inputs say how large the pipe is. The bed of a vee has no width.
bool isSized(const Pipe& pipe, const Inputs& inputs);
/// Returns the error if a haunch or the sediment does not fit into the pipe, and nothing if they fit.
std::optional<Error> misfitOf(const Pipe& pipe);
/// Returns the length that a roughness is compared with. It is the bore, or four hydraulic radii of a box or a channel.
Length frictionBoreOf(const Pipe& pipe);
/// Returns the field that gives a pipe of this shape by its width.
const Key<Length>& widthKey(Shape shape);
/// Returns the inputs that choose a pipe of a series.
Inputs pipeChoice(const Pipe& pipe);

void reportPipeAndWater(Result& result);
void explainPipe(Working& working, const Result& result);

} // namespace gradeline
