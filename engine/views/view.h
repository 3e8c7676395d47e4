#pragma once

#include "engine/model/standard.h"
#include "engine/views/figure.h"

#include <map>
#include <span>
#include <string>

namespace gradeline {

/// The chosen ids of a view's options, by option.
using ViewSettings = std::map<std::string, std::string, std::less<>>;

/// A choice that the user has in a view.
struct ViewOption {
    std::string_view id;
    Text label;
    std::vector<Choice> choices; ///< The first is the default
};

/// What a view is made from.
struct ViewContext {
    const Result& result;
    const Catalogue& catalogue;
    ViewSettings settings;          ///< Holds a valid choice for every option
    Allowance* allowance = nullptr; ///< For a view that simulates; null for no limit

    /// Another result, for the view to set beside its own. Throws as a calculation does.
    [[nodiscard]] Result calculate(const Standard& standard, const Inputs& inputs) const;
    /// Nothing where there is none. Throws only if the allowance runs out.
    [[nodiscard]] std::optional<Result> attempt(const Standard& standard, const Inputs& inputs) const;
};

/// One way to look at a result. It is computed only when it is shown.
struct View {
    std::string_view id;
    Text title;
    std::optional<Family> family; ///< None for both
    bool everyday = false;        ///< Whether it has a tab before it is asked for
    Figure (*make)(const ViewContext&) = nullptr;
    std::vector<ViewOption> (*options)(const Result&) = nullptr;

    [[nodiscard]] std::vector<ViewOption> optionsFor(const Result& result) const;
    /// A choice for every option. A setting that does not suit the result gives way to the default.
    [[nodiscard]] ViewSettings settled(const Result& result, const ViewSettings& settings) const;
    /// Throws an Error that says what the view lacks.
    [[nodiscard]] Figure figureOrError(const Result& result, const Catalogue& catalogue, const ViewSettings& settings,
                                       Allowance* allowance = nullptr) const;
    /// If the view cannot be made, or not within the allowance, its note says why.
    [[nodiscard]] Figure figure(const Result& result, const Catalogue& catalogue, const ViewSettings& settings = {},
                                Allowance* allowance = nullptr) const;
};

/// The chart of the result's own job.
const View& usualViewOf(const Result& result);
/// In the order of the tabs.
std::vector<const View*> viewsOf(Family family);
const View* findView(Family family, std::string_view id);

} // namespace gradeline
