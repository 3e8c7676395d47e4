#pragma once

#include "engine/mains/report.h"
#include "main_standard.h"
