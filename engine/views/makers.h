#pragma once

#include "engine/views/view.h"

// These functions make the figures of the views. They are listed by file. Each may throw an Error that says what it
// lacks.
namespace gradeline {

// fill_curves.cpp
Figure partialFillFigure(const ViewContext& context);
std::vector<ViewOption> partialFillOptions(const Result& result);
Figure shapesFigure(const ViewContext& context);
Figure fillLawsFigure(const ViewContext& context);
std::vector<ViewOption> overlayOptions(const Result& result);
Figure specificEnergyFigure(const ViewContext& context);

// nomograms.cpp
Figure nomogramFigure(const ViewContext& context);
Figure capacityFigure(const ViewContext& context);

// route.cpp
Figure gradeLinesFigure(const ViewContext& context);

// water_hammer.cpp
Figure waterHammerFigure(const ViewContext& context);
std::vector<ViewOption> waterHammerOptions(const Result& result);

// surge_formula.cpp
Figure surgeFigure(const ViewContext& context);

// Each of these is in the file of its name.
Figure pumpFigure(const ViewContext& context);
Figure sizesFigure(const ViewContext& context);
Figure moodyFigure(const ViewContext& context);
Figure compareFigure(const ViewContext& context);
Figure designWindowFigure(const ViewContext& context);
Figure longSectionFigure(const ViewContext& context);
Figure sweepFigure(const ViewContext& context);
std::vector<ViewOption> sweepOptions(const Result& result);

} // namespace gradeline
