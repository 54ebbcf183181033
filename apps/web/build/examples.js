/** The files of examples/ that the first screen offers. */
export const EXAMPLES = [
  { name: "growth.gph", title: "Line graph", description: "Three series and a forecast" },
  { name: "harvest.gph", title: "Scatter plot", description: "Two groups and a fitted line" },
  { name: "commute.gph", title: "Bar graph", description: "Groups with value labels" },
  { name: "travel.gph", title: "Combined graph", description: "Pie, bars, boxes, histogram" },
  { name: "survey.dta", title: "Survey dataset", description: "Labels, dates and notes" },
  { name: "rainfall.serset", title: "Serset", description: "A graph's data, by itself" },
];
