#pragma once

#include "engine/sewers/rules.h"
