import { instanceOf } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { attachedCollectionProperty, itemsOf, type OwnedCollection } from '../properties/owned-collection.ts';
import type { Property } from '../properties/property.ts';
import type { UIElement } from '../tree/ui-element.ts';

/** A theme transition or an event trigger: it plays when an element has been loaded. */
export abstract class LoadAction extends DependencyObject {
  /** @internal `order` is the element's place among its siblings. */
  abstract play(element: UIElement, order: number): void;
}

export const loadActionType = instanceOf('Transition', () => LoadAction);

function actionsProperty(name: string): Property<OwnedCollection<LoadAction>> {
  return attachedCollectionProperty(LoadAction, name, loadActionType);
}

// The element classes share these under WinUI's names.
export const transitionsProperty = actionsProperty('transitions');
export const triggersProperty = actionsProperty('triggers');
export const childrenTransitionsProperty = actionsProperty('childrenTransitions');
export const contentTransitionsProperty = actionsProperty('contentTransitions');

export function playLoadActions(element: UIElement): void {
  for (const action of itemsOf(element, transitionsProperty)) action.play(element, 0);
  for (const action of itemsOf(element, triggersProperty)) action.play(element, 0);
  const parent = element.visualParent;
  if (!parent) return;
  // A content control's transitions are played by the presenter in its template, not on the template itself.
  const control = parent.nameScope?.templatedParent;
  const presents = control && 'content' in parent && 'content' in control && parent.content === control.content;
  const owner = presents && parent.precedenceOf(contentTransitionsProperty) === null ? control : parent;
  if (!('template' in parent)) for (const action of itemsOf(owner, contentTransitionsProperty)) action.play(element, 0);
  for (const action of itemsOf(parent, childrenTransitionsProperty))
    action.play(element, parent.visualChildren.indexOf(element));
}
