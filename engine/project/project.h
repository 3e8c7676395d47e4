#pragma once

#include "engine/calculations/calculation.h"
#include "engine/calculations/job.h"
#include "engine/model/choice_table.h"

#include <QByteArray>

#include <array>
#include <map>
#include <memory>

namespace gradeline {

/// What stands at the head of every sheet of a project.
struct TitleBlock {
    QString project;
    QString author;
    QString checker;
    QString date; ///< It is kept as typed. If it is empty, the day of printing is used.
    QString revision;
    QByteArray logo; ///< It holds a PNG or JPEG file.
    QString firm{};
    QString client{};
    QString jobNumber{};

    bool operator==(const TitleBlock&) const = default;
};

/// One text of the title block, with its id and its label.
struct TitleField {
    std::string_view id;
    Text label;
    QString TitleBlock::*text;
};

inline constexpr std::array titleFields{TitleField{"project", Text::tr("Project"), &TitleBlock::project},
                                        TitleField{"job_number", Text::tr("Job number"), &TitleBlock::jobNumber},
                                        TitleField{"client", Text::tr("Client"), &TitleBlock::client},
                                        TitleField{"firm", Text::tr("Firm"), &TitleBlock::firm},
                                        TitleField{"author", Text::tr("Author"), &TitleBlock::author},
                                        TitleField{"checker", Text::tr("Checker"), &TitleBlock::checker},
                                        TitleField{"date", Text::tr("Date"), &TitleBlock::date},
                                        TitleField{"revision", Text::tr("Revision"), &TitleBlock::revision}};

const ChoiceTable<Paper>& paperTable();

/// Calculations are shared between copies of a project, so a copy for the undo stack is cheap.
using CalculationPointer = std::shared_ptr<const Calculation>;

/// All that one file holds: calculations, own series, and how their sheets are printed.
struct Project {
    TitleBlock title;
    const Language* sheetLanguage = nullptr; ///< If it is null, the language of the window is used.
    Paper paper = Paper::A4;
    bool withWorking = true;           ///< The sheets continue after their first page.
    std::vector<SeriesPointer> series; ///< These are the user's own series.
    std::vector<CalculationPointer> calculations;

    /// Returns a project that holds this job alone.
    static Project startingWith(const Job& job, const Country& country, UnitSystem units);

    void add(Calculation calculation) {
        calculations.push_back(std::make_shared<const Calculation>(std::move(calculation)));
    }
    /// Returns the name of a calculation. One without a name is called by its number.
    [[nodiscard]] Message nameOf(std::size_t index) const;
    /// Names each calculation without a name permanently by its number, or else by the next number that is free.
    void nameUnnamedCalculations();
    /// Returns the name for a copy of a calculation. It has the next number that is free, as in "Mill Lane 2".
    [[nodiscard]] QString nameForCopy(std::size_t index, const Formatter& formatter) const;
    /// Adds a series, and replaces any of the same name.
    void addSeries(SeriesPointer own);
    [[nodiscard]] bool uses(const Series& own) const;
    /// Makes the calculations and their reaches refer to each of these series by its new name.
    void renameSeries(const std::map<std::string, std::string>& newNames);
    /// Adds those of a catalogue's own series that the calculations use, so that the project's file stands alone.
    void adoptSeries(const Catalogue& catalogue);
    /// Returns the given catalogue with the project's own series added.
    [[nodiscard]] Catalogue catalogue(Catalogue base) const;

    bool operator==(const Project&) const = default;
};

} // namespace gradeline
