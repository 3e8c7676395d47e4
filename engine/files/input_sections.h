#pragma once

#include <QStringList>

#include <map>
#include <string>

namespace gradeline {

/// Gathers the rows of an input file for SWMM or EPANET, which both have sections under a name in brackets.
class InputSections {
public:
    void add(const char* section, const QStringList& cells) { m_rows[section] += cells.join(u' ') + u'\n'; }

    /// Returns the sections that have rows, in this order.
    [[nodiscard]] QString text(std::initializer_list<const char*> order) const {
        QString all;
        for (const char* section : order) {
            if (const auto rows = m_rows.find(section); rows != m_rows.end())
                all += QStringLiteral("\n[%1]\n").arg(QLatin1String(section)) + rows->second;
        }
        return all;
    }

private:
    std::map<std::string, QString> m_rows;
};

inline QString inputNumber(double value) {
    return QString::number(value, 'g', 10);
}

} // namespace gradeline
