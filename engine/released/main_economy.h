#pragma once

#include "common.h"
#include "engine/mains/economy.h"
