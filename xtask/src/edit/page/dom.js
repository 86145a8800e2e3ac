// Finding and making elements.

export const $ = (id) => document.getElementById(id);
export const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};
