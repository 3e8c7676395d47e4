#pragma once

#include "engine/sewers/rule_sets.h"
#include "sewer_rules.h"
