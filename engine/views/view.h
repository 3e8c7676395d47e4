#pragma once

#include "engine/model/standard.h"
#include "engine/views/figure.h"

#include <map>
#include <span>
#include <string>

namespace gradeline {

/// This maps the id of each option of a view to the id of its choice.
using ViewSettings = std::map<std::string, std::string, std::less<>>;

/// An option is a choice that the user has in a view.
struct ViewOption {
    std::string_view id;
    Text label;
    std::vector<Choice> choices; ///< The first is the default.
};

/// The context holds what a view is made from.
struct ViewContext {
    const Result& result;
    const Catalogue& catalogue;
    ViewSettings settings;          ///< It holds a valid choice for every option.
    Allowance* allowance = nullptr; ///< It limits a view that simulates. Null means no limit.

    /// Calculates another result, for the view to compare with its own. Throws as a calculation does.
    [[nodiscard]] Result calculate(const Standard& standard, const Inputs& inputs) const;

    /// Calculates another result, or returns nothing if there is none. Throws only if the allowance runs out.
    [[nodiscard]] std::optional<Result> attempt(const Standard& standard, const Inputs& inputs) const;
};

/// A view is one way to look at a result. It is computed only when it is shown.
struct View {
    std::string_view id;
    Text title;
    std::optional<Family> family; ///< It is empty if the view suits both families.
    bool everyday = false;        ///< If set, the view has a tab before the user asks for it.
    Figure (*make)(const ViewContext&) = nullptr;
    std::vector<ViewOption> (*options)(const Result&) = nullptr;

    [[nodiscard]] std::vector<ViewOption> optionsFor(const Result& result) const;

    /// Returns a choice for every option. A setting that does not suit the result is replaced by the default.
    [[nodiscard]] ViewSettings settled(const Result& result, const ViewSettings& settings) const;

    /// Makes the figure, or throws an Error that says what the view lacks.
    [[nodiscard]] Figure figureOrError(const Result& result, const Catalogue& catalogue, const ViewSettings& settings,
                                       Allowance* allowance = nullptr) const;

    /// Makes the figure. If it cannot be made, or not within the allowance, its note says why.
    [[nodiscard]] Figure figure(const Result& result, const Catalogue& catalogue, const ViewSettings& settings = {},
                                Allowance* allowance = nullptr) const;
};

/// Returns the view that shows the result's own job best.
const View& usualViewOf(const Result& result);

/// Returns the views of a family, in the order of the tabs.
std::vector<const View*> viewsOf(Family family);

const View* findView(Family family, std::string_view id);

} // namespace gradeline
