#include "gui/workbench/workbench.h"

#include "gui/document/net_document.h"

#include "moc_workbench.cpp"
