#pragma once

#include "engine/model/result.h"
#include "engine/views/view.h"
#include "engine/wording/formatter.h"

#include <string>

// These functions write the JSON of the command line: one object a line, in SI at full precision. It is written by hand
// because a batch writes millions of numbers, and because the keys keep their order.
namespace gradeline {

/// A further member of the object: its key and its text.
using JsonExtra = std::pair<std::string, std::string>;

/// A figure with the view that made it.
struct NamedFigure {
    const View* view = nullptr;
    Figure figure;
};

/// The extras go into an object of the given key, or straight into the result if that is empty.
void appendResultJson(std::string& json, const Result& result, const Formatter& formatter,
                      std::string_view extrasKey = {}, const std::vector<JsonExtra>& extras = {},
                      const std::vector<NamedFigure>& figures = {});
/// `line` is the line of a batch file, or zero if there is none.
void appendErrorJson(std::string& json, const Error& error, const Formatter& formatter, std::size_t line = 0,
                     const std::vector<JsonExtra>& extras = {});

} // namespace gradeline
