#pragma once

#include "engine/model/choice_table.h"
#include "engine/shared/fields.h"

// The pipe of any calculation: its fields, its values and its step of the working.
namespace gradeline {

const ChoiceTable<Shape>& shapeTable();
/// In the order of Shape.
const std::vector<Choice>& shapeChoices();

Slot pipeSlot();
/// The pipe that the inputs name. Its bore is zero if they leave it to be found.
Pipe pipeOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue);
/// The inputs that choose a pipe of a series.
Inputs pipeChoice(const Pipe& pipe);
void reportPipeAndWater(Result& result);
void explainPipe(Working& working, const Result& result);

} // namespace gradeline
