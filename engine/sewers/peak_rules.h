#pragma once

#include "engine/model/standard.h"

// The rules that give the peak factor of a foul flow.
namespace gradeline {

/// Returns the choices of the field `peak_rule`. The first one stands for the rule of the design rules.
std::vector<Choice> peakRuleChoices();

/// Throws an Error if the inputs name no rule, or if the rule needs a population and there is none.
double peakFactorByRule(const Standard& standard, const Inputs& inputs, double population, Flow meanFlow);

void explainPeakFactor(Working& working, const Result& result);

} // namespace gradeline
