// AG Grid asks for rows as it scrolls, and odata-query writes each of its requests as OData.
/* global agGrid */
import buildQuery from "./odata-query.js";

const [search, status, shownUrl, container] = ["input", "output", "code", "main"].map((name) =>
  document.querySelector(name),
);

/** Each of the grid's filters as odata-query takes it. */
const FILTERS = {
  equals: (subject, value) => ({ [subject]: value }),
  notEqual: (subject, value) => ({ [subject]: { ne: value } }),
  lessThan: (subject, value) => ({ [subject]: { lt: value } }),
  greaterThan: (subject, value) => ({ [subject]: { gt: value } }),
  contains: (subject, value) => ({ [subject]: { contains: value } }),
  startsWith: (subject, value) => ({ [subject]: { startswith: value } }),
};

const pathOf = (field) => field.replaceAll(".", "/");

function toFilter(field, model) {
  const { operator, conditions, filterType, type, filter } = model;
  if (conditions) {
    return { [operator.toLowerCase()]: conditions.map((each) => toFilter(field, each)) };
  }
  return filterType === "text"
    ? FILTERS[type](`tolower(${pathOf(field)})`, filter.toLowerCase())
    : FILTERS[type](pathOf(field), filter);
}

function urlOf({ startRow, endRow, sortModel, filterModel }) {
  const query = buildQuery({
    filter: Object.entries(filterModel).map(([field, model]) => toFilter(field, model)),
    orderBy: sortModel.map(({ colId, sort }) => [pathOf(colId), sort]),
    // In single quotes, nothing that the user types is an operator.
    search: search.value && `'${search.value.replaceAll("'", "''")}'`,
    skip: startRow,
    top: endRow - startRow,
    count: true,
  });
  return `/countries${query}`;
}

async function getRows(request) {
  try {
    const url = urlOf(request);
    shownUrl.textContent = decodeURIComponent(url);
    const { error, value, "@odata.count": count } = await (await fetch(url)).json();
    if (error) throw new Error(error.message);
    status.textContent = `${count} found`;
    request.successCallback(value, count);
  } catch (error) {
    status.textContent = error.message;
    request.failCallback();
  }
}

const text = {
  filter: "agTextColumnFilter",
  filterParams: { filterOptions: ["contains", "startsWith", "equals", "notEqual"] },
};
const number = {
  type: "numericColumn",
  filter: "agNumberColumnFilter",
  filterParams: { filterOptions: ["greaterThan", "lessThan", "equals"] },
  valueFormatter: ({ value }) => value?.toLocaleString("en"),
};

const grid = agGrid.createGrid(container, {
  rowModelType: "infinite",
  cacheBlockSize: 50,
  datasource: { getRows },
  defaultColDef: { flex: 1, floatingFilter: true },
  columnDefs: [
    { field: "name.common", headerName: "Country", ...text },
    { field: "capital", ...text },
    { field: "region", ...text },
    { field: "area", headerName: "Area, km²", ...number },
  ],
});

search.addEventListener("input", () => grid.onFilterChanged());
