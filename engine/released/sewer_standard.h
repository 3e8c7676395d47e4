#pragma once

#include "common.h"
#include "engine/sewers/standard.h"
#include "sewer_rules.h"
