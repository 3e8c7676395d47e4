#include "engine/model/points.h"

#include <array>
#include <charconv>

namespace gradeline {

std::string pointsText(std::span<const Sample> points) {
    std::string text;
    std::array<char, 32> digits{};
    for (const Sample& point : points) {
        for (const auto& [sign, number] : {std::pair(';', point.x), std::pair(':', point.y)})
            text.append(text.empty() ? 0 : 1, sign)
                .append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    }
    return text;
}

std::vector<Sample> parsePoints(std::string_view text) {
    std::vector<Sample> points;
    const auto take = [&text](double& number, char ending) {
        const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
        text.remove_prefix(static_cast<std::size_t>(end - text.data()));
        const bool ended = text.starts_with(ending);
        text.remove_prefix(ended ? 1 : 0);
        return fault == std::errc() && (ended || (text.empty() && ending == ';'));
    };
    while (!text.empty()) {
        Sample& point = points.emplace_back();
        if (!take(point.x, ':') || !take(point.y, ';'))
            return {};
    }
    return points;
}

std::vector<Sample> pointsOf(const Inputs& inputs, const Term& field) {
    return parsePoints(inputs.choice(field));
}

Inputs inputsWithPoints(const Term& field, std::span<const Sample> points) {
    return Inputs().choose(field, pointsText(points));
}

} // namespace gradeline
