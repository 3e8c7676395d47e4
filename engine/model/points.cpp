#include "engine/model/points.h"

#include <array>
#include <charconv>

namespace gradeline {
namespace {

void appendCoordinate(std::string& text, double number) {
    std::array<char, 32> digits{};
    char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    text.append(digits.data(), end);
}

/// Reads a number and removes it from the start of the text. Returns false if there is none.
bool consumeCoordinate(std::string_view& text, double& number) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return error == std::errc();
}

/// Removes this separator from the start of the text. Returns false if it is not there.
bool consumePointSeparator(std::string_view& text, char separator) {
    if (!text.starts_with(separator))
        return false;
    text.remove_prefix(1);
    return true;
}

} // namespace

std::string formatPoints(std::span<const Sample> points) {
    std::string text;
    for (const Sample& point : points) {
        if (!text.empty())
            text += ';';
        appendCoordinate(text, point.x);
        text += ':';
        appendCoordinate(text, point.y);
    }
    return text;
}

std::vector<Sample> parsePoints(std::string_view text) {
    std::vector<Sample> points;
    while (!text.empty()) {
        Sample point;
        if (!consumeCoordinate(text, point.x) || !consumePointSeparator(text, ':') || !consumeCoordinate(text, point.y))
            return {};
        if (!text.empty() && !consumePointSeparator(text, ';'))
            return {};
        points.push_back(point);
    }
    return points;
}

std::vector<Sample> pointsOf(const Inputs& inputs, const Term& field) {
    return parsePoints(inputs.choice(field));
}

Inputs inputsWithPoints(const Term& field, std::span<const Sample> points) {
    return Inputs().choose(field, formatPoints(points));
}

} // namespace gradeline
